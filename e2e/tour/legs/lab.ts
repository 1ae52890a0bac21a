import { labStatusOf } from '@puckroom/game/view';
import { PHONE } from '../../support/browser';
import { confirm, Host } from '../../support/host';
import { Student } from '../../support/student';
import { CLASSMATES, createRoom, type Leg } from '../fixtures';

export const lab: Leg = async (tour) => {
  const [teacher, ada] = [await tour.teacher(), await tour.device(PHONE)];
  const { page } = teacher;
  const { id, code } = await createRoom(page);
  await new Host(page).open(id);
  await new Student(ada.page, 'Ada').join(code);
  const [ben] = await tour.classmates(code, CLASSMATES);

  await ada.press('Zoom in');
  await ada.stop('close-up', ada.page.getByRole('slider'));
  await ada.press('Zoom out');

  await teacher.press('Scenes');
  await teacher.stop('scene picker', 'Head-on collisions');
  await teacher.press('Head-on collisions');
  await teacher.behind('Gravity', 'gravity');
  await teacher.press('Touch');
  await teacher.choose('Chosen');
  await teacher.popUp('who may touch', 'Ben Ito');
  await teacher.press('Show');
  await page.getByRole('switch', { name: 'Graphs' }).click();
  await teacher.popUp('instruments');
  await Promise.all([
    teacher.stop('host graphs', page.getByRole('figure')),
    ada.stop('student graphs', ada.page.getByRole('figure')),
  ]);

  await teacher.press('Predict');
  await page.getByLabel('Seconds to run').fill('0.5');
  await teacher.stop('asking for a prediction', 'Ask the class');
  await teacher.press('Ask the class');
  await ada.page.getByRole('application', { name: 'Your guess' }).tap();
  await ada.stop('student guessing', 'Your guess is in.');
  const round = labStatusOf(ben.room.getState().status)?.prediction?.round;
  await ben.act({ type: 'guess', round, x: 4, y: 7 });
  await page.getByText('2 of 5 have guessed').waitFor();
  await teacher.press('Show guesses');
  await teacher.stop('guesses shown', page.getByRole('button', { name: 'Run', exact: true }));
  await teacher.press('Run');
  await Promise.all([
    teacher.stop('prediction scored', 'Total points'),
    ada.stop('student scored', 'Your total'),
  ]);

  await teacher.pick('More for Year 9 physics', 'End lesson');
  await confirm(page, 'End lesson');
  await Promise.all([
    teacher.stop('between lessons', 'Start the next lesson'),
    ada.stop('student after the lesson', 'See you soon'),
  ]);
  await teacher.follow('Back to your rooms');
  await teacher.follow('Classes');
  await teacher.follow('9B');
  await teacher.stop('leaderboard', page.getByRole('table', { name: 'Leaderboard' }));
};
