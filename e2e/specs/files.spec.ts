import { randomBytes } from 'node:crypto';
import { MIB } from '@puckroom/protocol';
import { INSECURE_HOST, PHONE } from '../support/browser';
import { expectContents, FilesPanel } from '../support/files';
import { expect, test } from '../support/fixtures';
import { blockWebSocket, removeWebRtc } from '../support/network';

function filesOnDisk(page) {
  return page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    return (await Array.fromAsync(folder.keys())).length;
  });
}

test('a handout reaches students on direct and on polling, who hand work in', async ({
  lesson,
  page,
  server,
}) => {
  const ada = await lesson.join('Ada', PHONE);
  const ben = await lesson.student('Ben', { prepare: [removeWebRtc, blockWebSocket] });
  await ben.join(lesson.room.code, server.url.replace('127.0.0.1', INSECURE_HOST));
  await ada.expectPath('direct');
  await ben.expectPath('polling');

  const teacher = await FilesPanel.open(page);
  const handout = { name: 'ばね (springs).html', buffer: randomBytes(MIB + 5) };
  await teacher.send(handout);
  await expect(ada.page.getByRole('button', { name: 'Files', exact: true })).toHaveText('1');
  const [adas, bens] = [await FilesPanel.open(ada.page), await FilesPanel.open(ben.page)];
  for (const student of [adas, bens]) {
    const download = await student.accept(handout.name);
    expect(download.suggestedFilename()).toBe(handout.name);
    await expectContents(download, handout.buffer);
  }
  await expect(teacher.row(handout.name)).toContainText('Downloaded by 2 of 2');

  const [film, note] = [randomBytes(17 * MIB), 'Dropped, not chosen.'];
  await adas.send({ name: 'work.bin', buffer: film });
  const dataTransfer = await ben.page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], 'work.bin'));
    return dragged;
  }, note);
  await bens.rows.first().dispatchEvent('drop', { dataTransfer });
  for (const [name, contents] of [
    ['Ada', film],
    ['Ben', Buffer.from(note)],
  ]) {
    const download = await teacher.accept(`From ${name}`);
    expect(download.suggestedFilename()).toBe(`${name} - work.bin`);
    await expectContents(download, contents);
  }
  await expect(adas.row('work.bin')).toContainText('Delivered');

  await page.getByLabel('Send files to').selectOption({ label: 'Ben' });
  for (const tab of ['People', 'Files']) await lesson.host.showTab(tab);
  await expect(page.getByLabel('Send files to').locator(':checked')).toHaveText('Ben');

  // Leaving would withdraw the handout, so the browser asks first.
  const [asked] = await Promise.all([
    page.waitForEvent('dialog').then((dialog) => dialog.dismiss().then(() => dialog.type())),
    page.getByRole('link', { name: 'Rooms' }).click({ noWaitAfter: true }),
  ]);
  expect(asked).toBe('beforeunload');

  // The large file went by way of the disk, from which the next page clears it.
  expect(await filesOnDisk(page)).toBe(1);
  await page.reload();
  await expect.poll(() => filesOnDisk(page)).toBe(0);
});
