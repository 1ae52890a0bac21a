import type { Vector } from '@puckroom/protocol';
import type { Layout } from '../../engine/game';
import type { PlayerState } from '../../match/view';

/** A team's part of the stage, and the grid of beads that is its jelly. */
export interface Tray {
  team: number;
  left: number;
  bottom: number;
  width: number;
  height: number;
  columns: number;
  rows: number;
  /** Where its beads begin among the layout's bodies. They go row by row. */
  firstBody: number;
}

export function traysOf({ data }: Layout): Tray[] {
  return (data?.trays ?? []) as unknown as Tray[];
}

/** A tray's share of a list that has an item for every body. */
export function beadsIn<Item>({ firstBody, columns, rows }: Tray, bodies: readonly Item[]): Item[] {
  return bodies.slice(firstBody, firstBody + columns * rows);
}

/** The body that a player's hand has hold of. */
export function heldBy({ extras: [body = 0] }: PlayerState): number | null {
  return body === 0 ? null : body - 1;
}

/** Each bead is joined to the next in its row and in its column. */
export function springsOf<Bead>({ columns }: Tray, beads: readonly Bead[]): [Bead, Bead][] {
  return beads.flatMap((bead, index) =>
    [(index + 1) % columns === 0 ? undefined : beads[index + 1], beads[index + columns]].flatMap(
      (other): [Bead, Bead][] => (other === undefined ? [] : [[bead, other]]),
    ),
  );
}

type Segment = [Vector, Vector];

/** Springs that share a bead only touch. */
function straddles([a, b]: Segment, [c, d]: Segment): boolean {
  const side = ({ x, y }: Vector) => (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
  return side(c) * side(d) < 0;
}

/** The springs that cross another. A jelly with none is flat. */
export function crossed(springs: readonly Segment[]): Segment[] {
  return springs.filter((one) =>
    springs.some((other) => straddles(one, other) && straddles(other, one)),
  );
}
