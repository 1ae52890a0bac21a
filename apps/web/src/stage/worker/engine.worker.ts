import { Engine, isGameId, Pacer, SNAPSHOTS_PER_SECOND, type EngineEvent } from '@puckroom/game';
import type { FromWorker, Order, ToWorker } from './messages';

const SNAPSHOTS_PER_CHECKPOINT = SNAPSHOTS_PER_SECOND / 2;

const post = (message: FromWorker) => self.postMessage(message);

/** Returns the handler of every message after `start`. A worker's timers run in a hidden tab. */
function start(game: string, checkpoint: unknown): (message: ToWorker) => void {
  const seed = Math.random() * 2 ** 32;
  const emit = (event: EngineEvent) => {
    post(event);
    if (event.type === 'result') queueMicrotask(postCheckpoint);
  };
  const engine = new Engine({ game: isGameId(game) ? game : 'lab', checkpoint, seed, emit });
  const postCheckpoint = () => post({ type: 'checkpoint', checkpoint: engine.checkpoint() });

  let snapshots = 0;
  const pacer = new Pacer(engine, (bytes, seatIds) => {
    if (seatIds) {
      post({ type: 'extra-snapshot', bytes, seatIds });
      return;
    }
    post({ type: 'snapshot', bytes });
    if (++snapshots % SNAPSHOTS_PER_CHECKPOINT === 0) postCheckpoint();
  });

  function obey(order: Order): string | null {
    try {
      if (order.type === 'command') engine.command(order.command);
      else engine.changeGame(order.game);
    } catch (error) {
      return error instanceof Error ? error.message : String(error);
    }
    postCheckpoint();
    return null;
  }

  return (message) => {
    switch (message.type) {
      case 'input':
        pacer.input(message.seatId, message.bytes);
        break;
      case 'seats':
        engine.seat(message.seats, { frozen: message.frozen });
        break;
      case 'action':
        engine.action(message.seatId, message.action);
        break;
      case 'order':
        post({ type: 'answer', id: message.id, refusal: obey(message.order) });
        break;
    }
  };
}

let handle: ((message: ToWorker) => void) | undefined;

self.addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'start') handle ??= start(data.game, data.checkpoint);
  else handle?.(data);
});
