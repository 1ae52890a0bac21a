import { SceneEditor } from '../../support/editor';
import type { Leg } from '../fixtures';

export const scenes: Leg = async (tour) => {
  const teacher = await tour.teacher();
  const { page } = teacher;
  const editor = new SceneEditor(page);
  const importFile = (buffer: Buffer) =>
    page
      .locator('[type=file]')
      .setInputFiles({ name: 'scene.json', mimeType: 'application/json', buffer });

  await page.goto('/dashboard/scenes/');
  await teacher.stop('no scenes', 'No scenes yet');

  await teacher.press('New scene');
  await editor.field('Name').fill('Long pendulum');
  await teacher.stop('editor', editor.canvas);
  await editor.use('Puck', { x: 11, y: 5 });
  await editor.use('Spring', { x: 11, y: 5 }, { x: 8, y: 8 });
  await editor.use('Puck', { x: 4, y: 3 });
  await editor.field('Mass').fill('-1');
  await teacher.stop('editor with a wrong value', 'Mass must be a number');

  await teacher.press('Close the editor');
  await teacher.stop('editor unsaved', 'Save this scene?');
  await teacher.press('Save and close');
  await teacher.stop('scenes', page.getByRole('list', { name: 'Saved scenes' }));

  await importFile(Buffer.from('{ "version": 1, "pucks": 3 }'));
  await teacher.popUp('scene refused');
  const { items } = await (await page.request.get('/api/scenes')).json();
  await importFile(Buffer.from(JSON.stringify(items[0].scene)));
  await teacher.popUp('scene import');
};
