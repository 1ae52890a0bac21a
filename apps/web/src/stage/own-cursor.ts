import type { Hold, Input, Sight } from '@puckroom/game/view';

/** Shows a player's own cursor and spring from their input, without waiting for the host. */
export class OwnCursor {
  /** Whether the spring being drawn is a guess that the host has yet to answer. */
  isGuessing = false;

  addTo(sight: Sight, slot: number, { pointer, pressed, seen }: Input): Sight {
    const { view, picture } = sight;
    const cursors = picture.cursors.filter((cursor) => cursor.slot !== slot);
    const echo = picture.cursors.find((cursor) => cursor.slot === slot && cursor.pressed);
    this.isGuessing = pressed && !echo;
    if (pointer) {
      const hold = pressed && echo ? echo.hold : holdOf(sight, seen);
      cursors.push({ slot, ...pointer, pressed, hold });
    }
    return { view, picture: { ...picture, cursors } };
  }
}

function holdOf({ view }: Sight, seen: Input['seen']): Hold | null {
  if (!seen) return null;
  const body = view.bodies.findIndex(({ id }) => id === seen.body);
  return body < 0 ? null : { body, at: seen.at };
}
