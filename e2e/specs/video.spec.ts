import { expect, test } from '../support/fixtures';
import { pickFromMenu } from '../support/host';
import { removeWebRtc } from '../support/network';
import { FRAME_GAPS } from '../support/screen';
import { LEFT, PUCK, RIGHT } from '../support/stage';

test.use({ frameGapMs: FRAME_GAPS.watched });

const choose = ({ page }, view) => pickFromMenu(page, 'More', view);
const videoOf = ({ page }) => page.getByTestId('video');

function countPeers(context) {
  return context.addInitScript(() => {
    window.peers = [];
    window.RTCPeerConnection = class extends RTCPeerConnection {
      constructor(config) {
        super(config);
        window.peers.push(this);
      }
    };
  });
}

function received({ page }, kind, counter) {
  return page.evaluate(
    async ([kind, counter]) => {
      const stats = [...(await window.peers.at(-1).getStats()).values()];
      return (
        stats.find((entry) => entry.type === 'inbound-rtp' && entry.kind === kind)?.[counter] ?? 0
      );
    },
    [kind, counter],
  );
}

async function expectVideo(student) {
  await expect(videoOf(student)).toHaveAttribute('data-showing', 'true');
  const before = await received(student, 'video', 'framesDecoded');
  await expect.poll(() => received(student, 'video', 'framesDecoded')).toBeGreaterThan(before + 5);
}

/** The colour that the video shows at a point of the viewport, found from the element's box alone. */
function colourAt(student, point) {
  return videoOf(student).evaluate((video: HTMLVideoElement, { x, y }) => {
    const box = video.getBoundingClientRect();
    const scale = Math.min(box.width / video.videoWidth, box.height / video.videoHeight);
    const inVideo = (offset, side, videoSide) => (offset - side / 2) / scale + videoSide / 2;
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(
      video,
      -inVideo(x - box.left, box.width, video.videoWidth),
      -inVideo(y - box.top, box.height, video.videoHeight),
    );
    const [red, , blue] = context.getImageData(0, 0, 1, 1).data;
    return blue > 150 && red < 130 ? 'blue' : 'other';
  }, point);
}

/** Of eight points just inside the edge of the host's puck, how many the student's video shows blue. */
async function bluePointsOnPuck(student, host) {
  const { x, y } = (await host.stage.inspect()).bodies[PUCK].world;
  const colours = Array.from({ length: 8 }, async (_, eighth) => {
    const angle = (eighth * Math.PI) / 4;
    const point = { x: x + 0.55 * Math.cos(angle), y: y + 0.55 * Math.sin(angle) };
    return colourAt(student, await student.stage.toScreen(point));
  });
  return (await Promise.all(colours)).filter((colour) => colour === 'blue').length;
}

test('video is added to the peer, and a drag over it moves the puck under the pointer', async ({
  lesson,
  page,
}) => {
  const ada = await lesson.join('Ada', {
    prepare: [countPeers],
    viewport: { width: 520, height: 700 },
  });
  await ada.expectPath('direct');
  const peers = await ada.page.evaluate(() => window.peers.length);
  await choose(ada, 'Watch as video');
  await expectVideo(ada);

  for (const point of [RIGHT, LEFT]) {
    await ada.stage.drag(point);
    await lesson.host.stage.expectHeldAt(point, 'Ada', PUCK);
    // The puck's white mark, the cursor and its name can each cover one of the eight.
    await expect.poll(() => bluePointsOnPuck(ada, lesson.host)).toBeGreaterThanOrEqual(5);
    await ada.page.mouse.up();
    if (point === RIGHT) {
      await ada.page.setViewportSize({ width: 900, height: 400 });
      await choose(ada, 'Full screen');
    }
  }

  await lesson.host.showTab('Settings');
  await page.getByRole('switch', { name: 'Microphone' }).click();
  await expect.poll(() => received(ada, 'audio', 'packetsReceived')).toBeGreaterThan(10);

  await choose(ada, 'Stop the video');
  await expect(page.getByText('0 watching now')).toBeVisible();
  await choose(ada, 'Watch as video');
  await expectVideo(ada);
  expect(await ada.page.evaluate(() => window.peers.length)).toBe(peers);
});

test('past the cap, without WebRTC and in a stall, a student keeps the stage and is told why', async ({
  lesson,
  page,
}) => {
  const ada = await lesson.join('Ada', { prepare: [countPeers] });
  const ben = await lesson.join('Ben', { prepare: [removeWebRtc] });
  await choose(ben, 'Watch as video');
  await expect(ben.page.getByText('This connection cannot carry video')).toBeVisible();
  await ben.stage.expectMoving();
  await ben.page.close();

  await lesson.host.showTab('Settings');
  const places = page.getByRole('group', { name: 'Video viewers' });
  await places.getByRole('radio', { name: 'None' }).click();
  await choose(ada, 'Watch as video');
  await expect(ada.page.getByText('No video place is free')).toBeVisible();
  await places.getByRole('radio', { name: '4' }).click();
  await expectVideo(ada);

  // A hidden tab gets no animation frames. They are held back here in the same way.
  await page.evaluate(() => {
    const request = requestAnimationFrame;
    const held = [];
    window.requestAnimationFrame = (draw) => held.push(draw);
    window.show = () => ((window.requestAnimationFrame = request), held.forEach(request));
  });
  await expect(ada.page.getByText('The video has paused')).toBeVisible();
  await ada.stage.expectMoving();
  await page.evaluate(() => window.show());
  await expectVideo(ada);
});
