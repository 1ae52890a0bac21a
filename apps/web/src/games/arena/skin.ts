import { fighterLook, FULL_HEALTH, PELLET_RADIUS, PICKUP_RADIUS } from '@puckroom/game/games/arena';
import type { PlayerState } from '@puckroom/game/match';
import { TURN, type BodyState } from '@puckroom/game/view';
import { inBodyFrame } from '../../stage/paint/bodies';
import type { BodyPainter, Frame } from '../../stage/paint/frame';
import { fillDisc, strokePath, traceLine } from '../../stage/paint/shapes';
import { THEME } from '../../stage/paint/theme';
import { matchSkin, ownIn } from '../match/paint/match-skin';
import { colourOf, paintPlayerPuck, paintRing, playerRadiusPx, SUN } from '../match/paint/players';

const ORIGIN = { x: 0, y: 0 };
const SHIELD = '#8ff0ff';
const DRONE = '#8792ad';
const DANGER = '#ff4d5e';
const MENDING = '#5fdca6';

function paintGun(frame: Frame, state: BodyState, colour: string, spread = [0]): void {
  const radius = playerRadiusPx(frame);
  for (const turn of spread) {
    inBodyFrame(frame, { ...state, angle: state.angle + turn }, () => {
      traceLine(frame.context, ORIGIN, { x: radius * 1.4, y: 0 });
      strokePath(frame.context, colour, radius * 0.36);
    });
  }
}

/** A pip for each hit that is left. A puck that is unhurt shows none, to keep a crowd clear. */
function paintHealth(frame: Frame, state: BodyState, health: number): void {
  const radius = playerRadiusPx(frame);
  const { x, y } = frame.camera.toCanvas(state);
  for (let pip = 0; pip < FULL_HEALTH; pip++) {
    const at = { x: x + (pip - 1) * radius * 0.56, y: y - radius * 1.35 };
    fillDisc(frame.context, at, radius * 0.3, THEME.ink);
    fillDisc(
      frame.context,
      at,
      radius * 0.21,
      pip >= health ? THEME.wall : health === 1 ? DANGER : MENDING,
    );
  }
}

function paintFighter(frame: Frame, player: PlayerState): void {
  const { context, camera } = frame;
  const { health, charge, guarded, triple } = fighterLook(player);
  const own = player.slot === frame.ownSlot;
  const radius = playerRadiusPx(frame);
  const at = camera.toCanvas(player);
  if (health === 0) {
    context.globalAlpha = own ? 0.55 : 0.3;
    paintPlayerPuck(frame, player);
    context.globalAlpha = 1;
    return;
  }
  paintGun(frame, player, triple ? SUN : THEME.chalk, triple ? [-0.45, 0, 0.45] : [0]);
  paintPlayerPuck(frame, player);
  if (guarded) fillDisc(context, at, radius * 1.4, `${SHIELD}40`);
  if (guarded || (own && charge < 1)) {
    const width = radius * (guarded ? 0.18 : 0.08);
    paintRing(frame, at, radius * 1.4, { colour: SHIELD, width, share: charge });
  }
  if (own || health < FULL_HEALTH) paintHealth(frame, player, health);
}

const paintDrone: BodyPainter = (frame, _, drone) => {
  const { context } = frame;
  const radius = playerRadiusPx(frame);
  paintGun(frame, drone, DRONE);
  inBodyFrame(frame, drone, () => {
    context.beginPath();
    for (let point = 0; point < 16; point++) {
      const [angle, reach] = [(point * TURN) / 16, radius * (point % 2 ? 0.8 : 1.12)];
      context.lineTo(Math.cos(angle) * reach, Math.sin(angle) * reach);
    }
    context.fillStyle = DRONE;
    context.fill();
    fillDisc(context, ORIGIN, radius * 0.55, THEME.ink);
    fillDisc(context, { x: radius * 0.18, y: 0 }, radius * 0.28, DANGER);
  });
  const [health = FULL_HEALTH] = drone.values ?? [];
  if (health < FULL_HEALTH) paintHealth(frame, drone, health);
};

const paintPellet: BodyPainter = (frame, _, pellet) => {
  const { context, camera, status } = frame;
  const [slot] = pellet.values ?? [];
  const owner = status?.standings?.find((standing) => standing.slot === slot);
  const colour = owner ? colourOf(owner) : DANGER;
  const radius = PELLET_RADIUS * camera.pixelsPerMetre;
  inBodyFrame(frame, pellet, () => {
    traceLine(context, ORIGIN, { x: -5 * radius, y: 0 });
    strokePath(context, `${colour}55`, 1.5 * radius);
    fillDisc(context, ORIGIN, radius * 1.15, colour);
    if (slot === frame.ownSlot) fillDisc(context, ORIGIN, radius * 0.7, '#ffffff');
  });
};

/** A square with dots on it, unlike any puck. */
function pickupPainter(colour: string, dots: [number, number][]): BodyPainter {
  return (frame, _, pickup) => {
    const { context, camera } = frame;
    const half = PICKUP_RADIUS * camera.pixelsPerMetre;
    inBodyFrame(frame, pickup, () => {
      context.beginPath();
      context.roundRect(-half, -half, 2 * half, 2 * half, half / 3);
      strokePath(context, `${colour}44`, half * 0.7);
      context.fillStyle = colour;
      context.fill();
      for (const [x, y] of dots)
        fillDisc(context, { x: x * half, y: y * half }, half * 0.22, THEME.ink);
    });
  };
}

const PLUS = [-0.5, -0.25, 0, 0.25, 0.5].flatMap((reach): [number, number][] => [
  [reach, 0],
  [0, reach],
]);

/** A line along one's aim, since a barrel is small. */
function paintSight(frame: Frame): void {
  const own = ownIn(frame);
  if (!own || fighterLook(own).health === 0) return;
  inBodyFrame(frame, own, () => {
    frame.context.setLineDash([2, 9]);
    traceLine(frame.context, ORIGIN, { x: 4 * frame.camera.pixelsPerMetre, y: 0 });
    strokePath(frame.context, 'rgb(255 255 255 / 50%)', 2.5);
  });
}

export const arenaSkin = matchSkin({
  cheer: 'POP!',
  player: paintFighter,
  under: paintSight,
  bodies: {
    drone: paintDrone,
    pellet: paintPellet,
    repair: pickupPainter(MENDING, PLUS),
    triple: pickupPainter(SUN, [
      [-0.55, 0],
      [0, 0],
      [0.55, 0],
    ]),
  },
});
