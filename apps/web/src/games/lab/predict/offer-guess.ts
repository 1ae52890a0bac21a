import type { GuessAction } from '@puckroom/game/view';
import type { StudentSession } from '@puckroom/net';

/** A guess is sent once it has rested this long, which keeps within the server's rate. */
const REST_MS = 300;

/**
 * Keeps the host told of a guess, until the returned function is called. The server holds nothing
 * for a host who is away, so it goes again whenever one announces the scene, as each does on return.
 */
export function offerGuess(
  session: Pick<StudentSession, 'act' | 'room'>,
  guess: GuessAction,
  onRefused: (error: unknown) => void,
): () => void {
  const sendSoon = () => setTimeout(() => void session.act(guess).catch(onRefused), REST_MS);
  let timer = sendSoon();
  const unsubscribe = session.room.subscribe(({ scene }, before) => {
    if (scene === before.scene) return;
    clearTimeout(timer);
    timer = sendSoon();
  });

  return () => {
    clearTimeout(timer);
    unsubscribe();
  };
}
