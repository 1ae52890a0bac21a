import {
  beaconsIn,
  burstsIn,
  MAX_ON_FIELD,
  playersIn,
  type PlayerState,
} from '@puckroom/game/match';
import type { Frame, Skin } from '../../../stage/paint/frame';
import { paintWords } from '../../../stage/paint/words';
import { paintBurst } from './bursts';
import { paintMap, type MapDot } from './map';
import {
  colourOf,
  paintBeacon,
  paintJet,
  paintName,
  paintOwnGlow,
  paintOwnSign,
  paintPlayerPuck,
  paintSpotlight,
  playerRadiusPx,
  SUN,
} from './players';

/** Below this a puck is too small to follow, so the picture closes in and moves with one's own. */
const MIN_PIXELS_PER_METRE = 30;

export interface MatchSkin extends Pick<Skin, 'bodies' | 'under' | 'over'> {
  /** What a `cheer` burst says. */
  cheer: string;
  /** In place of the plain puck. */
  player?: (frame: Frame, player: PlayerState) => void;
  /** In place of following one's own puck, with a map. */
  focus?: Skin['focus'];
  /** What the map shows besides the players. */
  landmarks?: (frame: Frame) => MapDot[];
  /** How large a player is drawn, beside a puck. */
  playerScale?: number;
}

export const ownIn = ({ picture, ownSlot }: Pick<Frame, 'picture' | 'ownSlot'>) =>
  playersIn(picture).find(({ slot }) => slot === ownSlot);

const paintedOver = () => undefined;

/** Draws what class games share: players, names, bursts, and the ways to find oneself. */
export function matchSkin(game: MatchSkin): Skin {
  const { bodies, under, focus = followOwn } = game;
  return {
    bodies: { player: paintedOver, burst: paintedOver, beacon: paintedOver, ...bodies },
    under,
    over: (frame) => paintMatch(frame, game),
    // The host's stage is the projector's, and shows everything even while the teacher plays.
    focus: (subject, canvas) => (subject.ownSlot === 0 ? null : focus(subject, canvas)),
    ownsCursors: true,
  };
}

const followOwn: NonNullable<Skin['focus']> = (subject) => {
  const own = ownIn(subject);
  return own ? { x: own.x, y: own.y, pixelsPerMetre: MIN_PIXELS_PER_METRE } : null;
};

function paintMatch(frame: Frame, game: MatchSkin): void {
  const { picture, camera, status, ownSlot } = frame;
  const { player: paintPlayer = paintPlayerPuck, playerScale = 1 } = game;
  const radius = playerRadiusPx(frame) * playerScale;
  const players = playersIn(picture);
  const own = players.find(({ slot }) => slot === ownSlot);
  const others = players.filter((player) => player !== own);
  const beacons = beaconsIn(picture);

  // Play goes on during a cheer, so bursts go under the players.
  for (const burst of burstsIn(picture)) paintBurst(frame, burst, game.cheer);
  for (const player of others) paintJet(frame, player);
  for (const player of others) paintName(frame, player, radius);
  for (const player of others) paintPlayer(frame, player);
  game.over?.(frame);
  if (camera.isCloseUp && own && !game.focus) {
    const dots = others.map((player) => ({ ...player, colour: colourOf(player), radiusPx: 1.5 }));
    paintMap(frame, [
      ...dots,
      ...(game.landmarks?.(frame) ?? []),
      { ...own, colour: SUN, radiusPx: 4 },
    ]);
  }

  if (own) {
    if (status?.phase === 'countdown' && ownSlot !== 0 && !game.focus)
      paintSpotlight(frame, own, radius);
    paintOwnGlow(frame, own, radius);
    paintJet(frame, own);
    paintPlayer(frame, own);
  }
  for (const player of players)
    if (beacons.includes(player.slot)) paintBeacon(frame, player, radius);
  if (own) paintOwnSign(frame, own, radius);
  else if (ownSlot !== 0 && frame.mayPlay && players.length >= MAX_ON_FIELD) paintBench(frame);
}

function paintBench(frame: Frame): void {
  const { canvas, emphasis } = frame.camera;
  const centre = { x: canvas.width / 2, y: canvas.height / 2 };
  paintWords(frame, 'Your turn is coming', centre, 34 * emphasis, SUN);
}
