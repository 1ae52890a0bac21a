import { signIn } from '../../support/api';
import { ADMIN } from '../../support/server';
import { api, CLASSMATES, createRoom, type Leg } from '../fixtures';

export const administration: Leg = async (tour) => {
  const office = await tour.device();
  const { page } = office;
  await signIn(page.request, ADMIN);
  const room = await createRoom(page);
  await tour.classmates(room.code, CLASSMATES);

  await page.goto('/admin/');
  await page.getByText(room.code).waitFor();
  await office.stop('overview', 'How students are connected');

  await office.follow('Staff');
  await office.press('Invite');
  await office.fill({ Name: 'Mr Lindqvist', Email: 'henrik.lindqvist@hill-school.test' });
  await office.stop('invite', page.getByRole('dialog'));
  await page.getByRole('dialog').getByRole('button', { name: 'Invite' }).click();
  await office.popUp('invitation link', 'Send this link');
  await office.stop('staff', 'Invited');
  await office.behindItem('Manage Administrator', 'Sessions', 'sessions', 'This device');

  await office.follow('Policy');
  await office.stop('policy', 'How long records are kept');

  await office.follow('Student data');
  await office.stop('student data', 'Start with the first name');
  await office.fill({ 'Student’s name': 'Maximiliana' });
  await office.press('Search');
  await page.getByRole('checkbox').first().check();
  await office.stop('student found', 'Tick each record');
  await office.behind('Erase', 'erase');

  await api(page, 'DELETE', `/rooms/${room.id}`);
  await office.follow('Audit log');

  await office.stop('audit log', page.getByRole('list', { name: 'Audit log' }));
};
