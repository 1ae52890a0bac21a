import { grabReach, type Hold, type Input, type Sight } from '@puckroom/game/view';
import { holdAt } from './controls/targets';

/** Shows a player's own cursor and spring from their input, without waiting for the host. */
export class OwnCursor {
  /** Whether the spring being drawn is a guess that the host has yet to answer. */
  isGuessing = false;
  /** What the current press seemed to catch. It stands until the host has seen the press. */
  private guess: { viewKey: number; hold: Hold | null } | null = null;

  addTo(sight: Sight, slot: number, { pointer, pressed }: Input): Sight {
    const { view, picture } = sight;
    if (!pointer || !pressed) this.guess = null;
    else if (this.guess?.viewKey !== view.key) {
      this.guess = { viewKey: view.key, hold: holdAt(sight, pointer, grabReach(view.size)) };
    }

    const cursors = picture.cursors.filter((cursor) => cursor.slot !== slot);
    const echo = picture.cursors.find((cursor) => cursor.slot === slot && cursor.pressed);
    this.isGuessing = pressed && !echo;
    if (pointer) {
      const hold = pressed ? ((echo ?? this.guess)?.hold ?? null) : null;
      cursors.push({ slot, ...pointer, pressed, hold });
    }
    return { view, picture: { ...picture, cursors } };
  }
}
