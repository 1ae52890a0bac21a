import type { Page } from '@playwright/test';
import type { GamePhase } from '@puckroom/protocol';
import { PHONE } from '../../support/browser';
import { Host } from '../../support/host';
import { chooseGame, expectPhase } from '../../support/match';
import { Student } from '../../support/student';
import { CLASSMATES, createRoom, type Leg } from '../fixtures';
import type { Guide } from '../guide';

const SETTINGS = { Rounds: '1', Length: '300 s', 'Practice players': '3' };

/** Each class game, and then the lesson's report. */
export const games: Leg = async (tour) => {
  const [teacher, ada] = [await tour.teacher(), await tour.device(PHONE)];
  const { page } = teacher;
  const { id, code } = await createRoom(page);
  await new Host(page).open(id);
  await new Student(ada.page, 'Ada').join(code);
  const [ben] = await tour.classmates(code, [...CLASSMATES, 'Rocket']);
  await ben.sendChat({ text: 'Can we play again?' });

  async function stopBoth(game: string, phase: GamePhase) {
    await expectPhase(page, phase);
    // These two phases end by themselves.
    const resume = ['countdown', 'results'].includes(phase) && (await stopTheClock(page));
    const mark = `[data-testid=match][data-phase=${phase}]`;
    await Promise.all([
      teacher.stop(`host ${game} ${phase}`, page.locator(mark)),
      ada.stop(`student ${game} ${phase}`, ada.page.locator(mark)),
    ]);
    if (resume) await resume();
  }

  await chooseGame(page, 'Arena', SETTINGS);
  await stopBoth('arena', 'lobby');
  await teacher.press('Start');
  await stopBoth('arena', 'countdown');
  await stopBoth('arena', 'playing');
  await ada.pick('View: Picture', 'Controller only');
  await ada.stop('controller', 'Watch the big screen.');
  await ada.pick('View: Controller only', 'Picture');
  await teacher.behind('Stop the match', 'stop the match');
  await teacher.press('Eyes on me');
  await teacher.stop('host arena paused', 'The clock is stopped');
  await teacher.press('Eyes on me');
  await teacher.press('End round');
  await stopBoth('arena', 'results');
  await teacher.press('Next');
  await stopBoth('arena', 'podium');

  await chooseGame(page, 'Untangle', SETTINGS);
  await stopBoth('untangle', 'lobby');

  await chooseGame(page, 'Hockey', SETTINGS);
  await teacher.press('Start');
  await stopBoth('hockey', 'playing');
  await teacher.press('End round');
  await stopBoth('hockey', 'results');

  await ada.page.close();
  await reports(teacher);
};

async function reports(teacher: Guide) {
  const { page } = teacher;
  await page.goto('/dashboard/reports/');
  await teacher.stop('reports', 'In progress');
  await teacher.follow('Year 9 physics');
  await teacher.stop('report', 'Can we play again?');
  await teacher.behind('Say who Rocket is', 'match a guest');
}

/** Holds the time still in the host's workers. Returns the function that lets it go on. */
async function stopTheClock(page: Page): Promise<() => Promise<unknown>> {
  const inWorkers = (work: () => unknown) =>
    Promise.all(page.workers().map((worker) => worker.evaluate(work)));
  await inWorkers(() => {
    const nowMs = performance.now();
    performance.now = () => nowMs;
  });
  return () => inWorkers(() => Reflect.deleteProperty(performance, 'now'));
}
