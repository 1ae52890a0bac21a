import { confirm } from '../../support/host';
import { api, type Leg } from '../fixtures';
import type { Guide } from '../guide';

const CLASS_LIST = [
  'First name,Last name,Role',
  'Zoë,Müller,Student',
  'Sam,Lee,Student',
  'Grace,Adeyemi,Teacher',
  'Sam,Lee,Student',
  'María de los Ángeles Guadalupe,Fernández de Córdoba Ruiz,Student',
].join('\n');

export const dashboard: Leg = async (tour) => {
  const teacher = await tour.teacher();
  await beforeAnyRoom(teacher);
  await classes(teacher);
  await rooms(teacher);

  await teacher.page.goto('/admin/');
  await teacher.stop('administration refused', 'This is for administrators');
  await teacher.page.goto('/host/');
  await teacher.stop('host page with no room', 'This address names no room.');
};

async function beforeAnyRoom(teacher: Guide) {
  const { page } = teacher;
  const isRoomList = (url: URL) => url.pathname === '/api/rooms';
  const held = new Promise<() => Promise<void>>((resolve) => {
    const json = { code: 'internal', message: 'Something went wrong on the server. Try again.' };
    void page.route(isRoomList, (route) => resolve(() => route.fulfill({ status: 500, json })));
  });
  // Its socket would have the page ask for the list again.
  await page.route('**/socket.io/**', (route) => route.abort());
  await page.routeWebSocket(/./, (socket) => socket.close());

  await page.goto('/dashboard/');
  const fail = await held;
  await teacher.stop('rooms loading', 'Loading…');
  await fail();
  await teacher.stop('rooms failed', 'Something went wrong');
  await page.unroute(isRoomList);
  await teacher.press('Try again');
  await teacher.stop('no rooms', 'No rooms yet');
  await teacher.behindItem('Ms Okafor', 'Change password', 'change password');

  await teacher.follow('Reports');
  await teacher.stop('no reports', 'No lessons here yet');
}

async function classes(teacher: Guide) {
  const { page } = teacher;
  const chooseFile = (text: string) =>
    page
      .getByLabel('Choose a file')
      .setInputFiles({ name: '9B.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

  await teacher.follow('Classes');
  await teacher.stop('no classes', 'No classes yet');
  await teacher.press('New class');
  await teacher.fill({ 'Class name': '9B' });
  await teacher.stop('new class', page.getByRole('dialog'));
  await confirm(page, 'Create');
  await teacher.stop('empty class', 'No results yet');

  await teacher.press('Import list');
  await teacher.stop('import', 'Or paste the names');
  await chooseFile('SIS ID,Username\n1,aobi\n2,bito\n');
  await teacher.stop('import refused', 'no name column');
  await teacher.press('Back');
  await chooseFile(CLASS_LIST);
  await teacher.stop('import preview', '4 students found');
  await confirm(page, 'Import 4 students');
  await teacher.stop('class', 'Joins as');

  await teacher.follow('Classes');
  await teacher.stop('classes', page.getByRole('list', { name: 'Classes' }));
}

async function rooms(teacher: Guide) {
  const { page } = teacher;
  const create = (name: string) => api(page, 'POST', '/rooms', { name });
  const closed = await create('Science club');
  await api(page, 'PATCH', `/rooms/${closed.id}`, { closed: true });
  const locked = await create('Year 12 further mechanics, Thursday afternoons');
  await api(page, 'PATCH', `/rooms/${locked.id}`, { settings: { locked: true } });
  await create('Forces');

  await teacher.follow('Rooms');
  await teacher.stop('rooms', 'Science club');
  await teacher.behind('New room', 'new room', 'For attendance.');
  await teacher.behind('More for Forces', 'room menu');
  await teacher.behindItem('More for Forces', 'Delete', 'delete room');

  await teacher.follow('Manage');
  await teacher.stop('empty room', 'No messages yet');
}
