import { randomBytes } from 'node:crypto';
import { MIB } from '@puckroom/protocol';
import { INSECURE_HOST } from '../support/browser';
import { expectContents, FilesPanel } from '../support/files';
import { expect, test } from '../support/fixtures';
import { pickFromMenu } from '../support/host';
import { blockWebSocket, removeWebRtc } from '../support/network';
import { allowMeddling, expectPresentation, recordFrames } from '../support/presenting';
import { FRAME_GAPS } from '../support/screen';

// The host's stage is what is presented.
test.use({ frameGapMs: FRAME_GAPS.watched });

const NAMES = ['Ada', 'Ben', 'Cy', 'Dev', 'Eli', 'Fay', 'Gus'];

/** The names under a seat in the host's drawing of the tree, at any depth. */
function below(page, name) {
  return page.getByRole('list', { name: `Fed by ${name}`, exact: true }).getByTestId('tree-name');
}

async function innerStudent(page, students) {
  for (const student of students) if (await below(page, student.name).count()) return student;
  throw new Error('No student forwards.');
}

/** The longest that a student went without a frame, from now until `work` is done and one more comes. */
async function longestGapMs(students, work) {
  const counts = () =>
    Promise.all(students.map(({ page }) => page.evaluate(() => window.codedFrames.length)));
  const before = await counts();
  await work();
  await Promise.all(students.map(({ page }) => expectPresentation(page)));

  const gaps = students.map(({ page }, index) =>
    page.evaluate((from) => {
      const times = window.codedFrames.slice(from - 1).map(({ atMs }) => atMs);
      return Math.max(...times.slice(1).map((atMs, at) => atMs - times[at]));
    }, before[index]),
  );
  return Math.max(...(await Promise.all(gaps)));
}

/** Everyone accepts the handout, and `inner` closes once it has passed some of it on. */
async function closeDuringHandout(inner, students, name) {
  const before = await inner.page.evaluate(() => window.forwardedChunks);
  const downloads = Promise.all(students.map(({ files }) => files.accept(name)));
  await inner.page.waitForFunction((from) => window.forwardedChunks > from + 40, before);
  await inner.page.close();
  return downloads;
}

test('seven students get a handout and a presentation while forwarders close, alter and withhold', async ({
  lesson,
  page,
}) => {
  test.slow();
  await recordFrames(page.context());
  await page.setViewportSize({ width: 800, height: 480 });
  await page.reload();
  let students = [];
  // Their own stages lie under the presentation, so they need hardly be drawn.
  const device = {
    prepare: [recordFrames, allowMeddling],
    frameGapMs: 1_000,
    viewport: { width: 400, height: 320 },
  };
  for (const name of NAMES) students.push(await lesson.join(name, device));

  const handout = { name: 'notes.pdf', buffer: randomBytes(3 * MIB) };
  await (await FilesPanel.open(page)).send(handout);
  for (const student of students) student.files = await FilesPanel.open(student.page);

  await pickFromMenu(page, 'Present', 'The stage');
  await page.getByRole('button', { name: 'Show the broadcast tree' }).click();
  await expect(below(page, 'you')).toHaveCount(7);
  await Promise.all(students.map((student) => expectPresentation(student.page)));

  for (const meddling of ['withhold', 'alter', null]) {
    const inner = await innerStudent(page, students);
    await expect.poll(() => inner.page.evaluate(() => window.forwardedChunks)).toBeGreaterThan(80);
    if (!meddling) students = students.filter((student) => student !== inner);

    const gapMs = await longestGapMs(students, async () => {
      if (meddling) await inner.page.evaluate((how) => (window.meddling = how), meddling);
      else {
        for (const download of await closeDuringHandout(inner, students, handout.name)) {
          await expectContents(download, handout.buffer);
        }
      }
      await expect(below(page, inner.name)).toHaveCount(0);
      await expect(below(page, 'you')).toHaveCount(students.length);
    });
    expect(gapMs).toBeLessThan(2_000);
  }

  const checksums = (of) => of.evaluate(() => window.codedFrames.map(({ checksum }) => checksum));
  for (const student of students) {
    const shown = await checksums(student.page);
    const genuine = new Set(await checksums(page));
    expect(shown.filter((checksum) => !genuine.has(checksum))).toEqual([]);
  }
});

test('a late student on polling sees the teacher’s screen, and their stage when it ends', async ({
  lesson,
  page,
}) => {
  await pickFromMenu(page, 'Present', 'My screen');
  await expect(page.getByRole('button', { name: 'Stop presenting' })).toBeVisible();
  const ada = await lesson.join('Ada', { prepare: [removeWebRtc, blockWebSocket] });
  await expectPresentation(ada.page);
  await ada.expectPath('polling');

  await page.getByRole('button', { name: 'Stop presenting' }).click();
  await expect(ada.page.getByTestId('presentation')).toBeHidden();
  await ada.stage.expectMoving();
});

test('a page that cannot show a presentation says why', async ({ lesson, page, server }) => {
  await pickFromMenu(page, 'Present', 'The stage');
  const ada = await lesson.student('Ada');
  await ada.join(lesson.room.code, server.url.replace('127.0.0.1', INSECURE_HOST));
  await expect(
    ada.page.getByText('you cannot see it here: it needs an https address'),
  ).toBeVisible();
});
