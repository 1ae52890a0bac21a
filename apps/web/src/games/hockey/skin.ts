import {
  BOARDS,
  goalsOf,
  HOCKEY_LOOK,
  KICK_REACH,
  PUCK_RADIUS,
  type Goal,
} from '@puckroom/game/games/hockey';
import { distance, teamStyle, TURN, type BodyState } from '@puckroom/game/view';
import { inBodyFrame } from '../../stage/paint/bodies';
import type { BodyPainter, Frame } from '../../stage/paint/frame';
import { fillDisc, strokePath, traceLine } from '../../stage/paint/shapes';
import { THEME } from '../../stage/paint/theme';
import { paintWords } from '../../stage/paint/words';
import { matchSkin, ownIn } from '../match/paint/match-skin';
import { paintRing, playerRadiusPx, SUN } from '../match/paint/players';

const ICE = '#17325c';
const MARKINGS = 'rgb(190 215 255 / 22%)';
/** A puck's trail reaches back this long. */
const TRAIL_SECONDS = 0.12;

const pucksIn = ({ picture }: Frame) =>
  picture.sprites.filter(({ look }) => look === HOCKEY_LOOK.puck);

/** The boards are drawn with the rink, so that the nets can lie on them. */
function paintRink(frame: Frame): void {
  const { context, camera, view } = frame;
  const { left, top, width, height, pixelsPerMetre: metre } = camera;
  context.fillStyle = ICE;
  context.fillRect(left, top, width, height);
  const centre = { x: left + width / 2, y: top + height / 2 };
  traceLine(context, { ...centre, y: top }, { ...centre, y: top + height });
  strokePath(context, MARKINGS, 0.08 * metre);
  paintRing(frame, centre, height / 6, { colour: MARKINGS, width: 0.08 * metre });

  context.fillStyle = THEME.wall;
  for (const { shape, pose } of view.bodies) {
    if (shape.kind !== 'rectangle') continue;
    const [across, down] = [shape.width * metre, shape.height * metre];
    inBodyFrame(frame, pose, () => context.fillRect(-across / 2, -down / 2, across, down));
  }
  const own = ownIn(frame);
  for (const goal of goalsOf(view)) paintGoal(frame, goal, own?.team);
  if (own?.extras[0] === 1) paintKickLines(frame, own);
}

function paintGoal(frame: Frame, goal: Goal, ownTeam: number | null | undefined): void {
  const { context, camera } = frame;
  const { colour, name } = teamStyle(goal.team);
  const metre = camera.pixelsPerMetre;
  const [half, depth] = [(goal.width / 2) * metre, BOARDS * metre];
  inBodyFrame(frame, goal, () => {
    context.beginPath();
    context.arc(0, 0, half, -TURN / 4, TURN / 4);
    context.fillStyle = `${colour}2e`;
    context.fill();
    strokePath(context, `${colour}88`, 0.06 * metre);
    context.fillStyle = colour;
    context.fillRect(-depth, -half, depth, 2 * half);
    for (const y of [-half, half]) fillDisc(context, { x: 0, y }, 0.14 * metre, THEME.chalk);
  });
  const label =
    ownTeam === undefined ? name : ownTeam === goal.team ? 'Guard this goal' : 'Score here';
  // Turned along the boards, but never upside down.
  const angle = Math.abs(Math.sin(goal.angle)) > 0.5 ? 0 : goal.angle + TURN / 4;
  const net = {
    x: goal.x - (Math.cos(goal.angle) * BOARDS) / 2,
    y: goal.y - (Math.sin(goal.angle) * BOARDS) / 2,
  };
  inBodyFrame(frame, { ...net, angle }, () => {
    context.font = `900 ${depth * 0.72}px ${frame.fontFamily}`;
    context.fillStyle = THEME.ink;
    context.fillText(label, 0, 1, 1.8 * half);
  });
}

/** Shows where a kick would send each puck that is in reach. */
function paintKickLines(frame: Frame, own: { x: number; y: number }): void {
  const { context, camera } = frame;
  for (const puck of pucksIn(frame).filter((one) => distance(own, one) < KICK_REACH)) {
    inBodyFrame(frame, { ...puck, angle: Math.atan2(puck.y - own.y, puck.x - own.x) }, () => {
      context.setLineDash([2, 9]);
      traceLine(context, { x: 0, y: 0 }, { x: 3.5 * camera.pixelsPerMetre, y: 0 });
      strokePath(context, SUN, 4);
    });
  }
}

function paintHockeyPuck({ context, camera }: Frame, puck: BodyState): void {
  const { x, y, velocity = { x: 0, y: 0 } } = puck;
  const at = camera.toCanvas(puck);
  const radius = PUCK_RADIUS * camera.pixelsPerMetre;
  traceLine(
    context,
    at,
    camera.toCanvas({ x: x - velocity.x * TRAIL_SECONDS, y: y - velocity.y * TRAIL_SECONDS }),
  );
  strokePath(context, 'rgb(255 255 255 / 25%)', 1.6 * radius);
  fillDisc(context, at, radius * 1.15, THEME.ink);
  fillDisc(context, at, radius, '#ffffff');
  fillDisc(context, at, radius * 0.68, THEME.spring);
  fillDisc(context, at, radius * 0.56, '#ffffff');
}

const paintKeeper: BodyPainter = (frame, _, keeper) => {
  const { context, camera } = frame;
  const { colour } = teamStyle(keeper.values?.[0] ?? 0);
  const at = camera.toCanvas(keeper);
  const radius = playerRadiusPx(frame);
  fillDisc(context, at, radius, THEME.motor);
  paintRing(frame, at, radius * 0.9, { colour, width: radius * 0.2 });
  for (const side of [-1, 1]) {
    fillDisc(context, { x: at.x + side * radius * 0.3, y: at.y }, radius * 0.17, THEME.ink);
  }
  paintWords(
    frame,
    'Robot',
    { x: at.x, y: at.y + radius * 1.7 },
    12 * camera.emphasis,
    THEME.spring,
  );
};

export const hockeySkin = matchSkin({
  cheer: 'GOAL!',
  under: paintRink,
  // Above the names, which would hide a puck in a scrum.
  over: (frame) => pucksIn(frame).forEach((puck) => paintHockeyPuck(frame, puck)),
  bodies: { wall: () => undefined, 'hockey-puck': () => undefined, keeper: paintKeeper },
  landmarks: (frame) => [
    ...goalsOf(frame.view).map((goal) => ({
      ...goal,
      colour: teamStyle(goal.team).colour,
      radiusPx: 5,
    })),
    ...pucksIn(frame).map((puck) => ({ ...puck, colour: '#ffffff', radiusPx: 2.5 })),
  ],
});
