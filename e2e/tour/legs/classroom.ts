import { PHONE } from '../../support/browser';
import { FilesPanel } from '../../support/files';
import { confirm, Host } from '../../support/host';
import { sendMessage, Student } from '../../support/student';
import { api, CLASSMATES, createRoom, type Leg } from '../fixtures';
import type { Guide } from '../guide';

/** One lesson, from the join page to its end, on the teacher's laptop and a student's phone. */
export const classroom: Leg = async (tour) => {
  const [teacher, ada] = [await tour.teacher(), await tour.device(PHONE)];
  const host = new Host(teacher.page);
  const { id, code } = await createRoom(teacher.page);
  const set = (settings: object) => api(teacher.page, 'PATCH', `/rooms/${id}`, { settings });

  // Playwright cannot resize a window in real full screen. The layout is the same without it.
  await teacher.page.addInitScript(() => {
    Object.defineProperty(document, 'fullscreenEnabled', { value: false });
  });
  await host.open(id);
  // Moving pucks would take the processor from the inspections.
  await teacher.press('Pause');
  await teacher.stop('host alone', 'No one yet');
  const [ben] = await tour.classmates(code, CLASSMATES);
  const prankster = await api(teacher.page, 'POST', '/join', { code, name: 'Prankster' });
  await api(teacher.page, 'POST', `/rooms/${id}/seats/${prankster.seatId}/ban`);

  await set({ waitingRoom: true });
  await joining(ada, code, set);
  await ada.stop('waiting room', 'You are in the waiting room.');
  await ben.raiseHand(true);
  await api(teacher.page, 'POST', `/rooms/${id}/teams`, { count: 2 });
  await host.manage('Zoë Müller', 'Mute');
  await teacher.stop('host with a class', 'Muted');
  await teacher.press('Let Ada in');
  await ada.stop('student', ada.page.getByRole('radio', { name: 'Shoot' }));

  await Promise.all([hostControls(teacher), studentControls(ada)]);
  await ben.sendChat({ text: 'Why does the heavy puck keep going after the collision?' });
  await chatAndFiles(teacher, ada);
  await broadcasts(teacher, ada);

  await teacher.press('Eyes on me');
  await ada.stop('eyes on the teacher', 'Eyes on your teacher');
  await teacher.press('Eyes on me');

  await teacher.page.goto(`/dashboard/room/?id=${id}`);
  await teacher.stop('room on the dashboard', 'heavy puck');
  await ada.stop('teacher away', 'Waiting for your teacher.');
  await host.manage('Ada', 'Remove');
  await confirm(teacher.page, 'Remove');
  await ada.stop('removed', 'Your teacher removed you');

  await teacher.follow('Host');
  await teacher.page.getByRole('tab', { name: 'People' }).waitFor();
  await api(teacher.page, 'PATCH', `/rooms/${id}`, { closed: true });
  await teacher.stop('lesson ended', 'The lesson has ended');
};

async function joining(ada: Guide, code: string, set: (settings: object) => Promise<void>) {
  const { page } = ada;
  await page.goto('/');
  await ada.stop('join', page.getByLabel('Room code'));

  await set({ names: 'class' });
  await ada.fill({ 'Room code': code });
  await ada.stop('join from a class list', page.getByRole('combobox'));

  await set({ names: 'typed' });
  await page.goto(`/j/${code}`);
  await ada.fill({ 'Your name': 'Ben Ito' });
  await ada.press('Join');
  await ada.stop('name taken', 'Someone here has that name.');

  await ada.fill({ 'Your name': 'Ada' });
  await ada.press('Join');
}

async function hostControls(teacher: Guide) {
  const { page } = teacher;
  await teacher.behind('Manage Ada', 'seat menu');
  await teacher.behindItem('Manage Ada', 'Ban', 'ban');
  await teacher.behindItem('Manage Ada', 'Remove', 'remove');
  await teacher.behindItem('Manage Ada', 'Rename', 'rename');
  await teacher.behindItem('More for Year 9 physics', 'Bans', 'bans', 'Lift ban');
  await page.getByTitle('Show it large').click();
  await teacher.popUp('large code');
  await page.getByRole('button', { name: 'Change game' }).click();
  await teacher.popUp('game picker');
  await new Host(page).showTab('Settings');
  await teacher.stop('host settings', 'Video viewers');
  await teacher.press('Full screen');
  await teacher.stop('full screen', page.getByRole('button', { name: 'Exit full screen' }));
  await teacher.press('Exit full screen');
}

async function studentControls(ada: Guide) {
  await ada.page.getByTestId('link-status').click();
  await ada.popUp('connection');
  await ada.behind('More', 'student menu');
  await ada.behindItem('More', 'Leave', 'leave');
}

async function chatAndFiles(teacher: Guide, ada: Guide) {
  await new Student(ada.page, 'Ada').say('Is it elastic?');
  await new Host(teacher.page).showTab('Chat');
  await sendMessage(teacher.page, 'Two minutes left', 'Announcement');
  await Promise.all([
    teacher.stop('host chat', 'Two minutes left'),
    ada.stop('student chat', ada.page.getByTestId('announcement')),
  ]);
  await ada.press('Dismiss');

  const [handouts, work] = [await FilesPanel.open(teacher.page), await FilesPanel.open(ada.page)];
  await handouts.send({ name: 'Momentum worksheet.pdf', buffer: Buffer.alloc(40_000) });
  await work.send({ name: 'answers.txt', buffer: Buffer.from('42') });
  await Promise.all([
    teacher.stop('host files', 'answers.txt'),
    ada.stop('student files', 'Momentum worksheet.pdf'),
  ]);
  await ada.press('Files');
}

async function broadcasts(teacher: Guide, ada: Guide) {
  await teacher.press('Play');
  await ada.pick('More', 'Watch as video');
  await ada.stop('video', ada.page.locator('video[data-showing=true]'));
  await ada.pick('More', 'Stop the video');

  for (const source of ['My screen', 'The stage']) {
    await teacher.pick('Present', source);
    await ada.stop(`presenting ${source.toLowerCase()}`, ada.page.getByTestId('presentation'));
    if (source === 'The stage') {
      // It leaves her controls within reach.
      await ada.choose('Strong');
      await teacher.behind('Show the broadcast tree', 'tree', 'Ada');
    }
    await teacher.press('Stop presenting');
    await ada.page.getByTestId('presentation').waitFor({ state: 'hidden' });
  }
}
