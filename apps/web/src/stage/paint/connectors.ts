import { clamp, distance } from '@puckroom/game/view';
import type { ConnectorView } from '@puckroom/protocol';
import { locate, type Frame } from './frame';
import { fillDisc, strokePath, traceCoil, traceLine } from './shapes';
import { THEME } from './theme';

/** With more connectors than this, coils would be a blur, and slow to draw. */
const MAX_COILS = 150;

export function paintConnector(frame: Frame, { kind, a, b, restLength, colour }: ConnectorView) {
  const { context, camera, view } = frame;
  const from = locate(frame, a);
  const to = locate(frame, b);
  if (!from || !to) return;
  const unit = Math.max(camera.width, camera.height) / 1150;

  if (kind === 'spring') {
    // A wire of fixed length: the turns stay as many, and narrow as they are pulled apart.
    const restPx = Math.max(restLength * camera.pixelsPerMetre, 40 * unit);
    const turns = clamp(Math.round(restPx / (11 * unit)), 4, 24);
    const radius = 9 * unit * clamp(Math.sqrt(restPx / distance(from, to)), 0.6, 1.15);
    if (view.connectors.length > MAX_COILS) traceLine(context, from, to);
    else traceCoil(context, from, to, { turns, radius });
    strokePath(context, colour ?? THEME.spring, Math.max(1, 1.8 * unit));
  } else if (kind === 'rod') {
    traceLine(context, from, to);
    strokePath(context, colour ?? THEME.rod, Math.max(1.5, 4 * unit));
  } else {
    fillDisc(context, from, 5.5 * unit, THEME.ink);
  }
  for (const end of [from, to]) fillDisc(context, end, 3.2 * unit, THEME.pin);
}
