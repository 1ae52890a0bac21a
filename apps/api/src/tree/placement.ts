import type { Ability, TreeLayout } from '@puckroom/protocol';
import { append } from '../common/groups';

export interface Candidate {
  id: string;
  ability: Ability;
  /** Parents that this student has asked to leave. */
  avoids: readonly string[];
}

interface FanOutLimits {
  /** The most children of the host. */
  k1: number;
  /** The most children of a student. */
  k: number;
}

/**
 * Places students level by level, forwarders before leaves, so the tree is as shallow as it can be
 * whatever came before. Within that, everyone who can keeps their parent, because a move costs a new
 * peer. A student for whom there is no place has a null parent, and is fed by the server.
 */
export function place(
  hostId: string,
  candidates: readonly Candidate[],
  before: TreeLayout,
  { k1, k }: FanOutLimits,
): TreeLayout {
  const layout: TreeLayout = Object.fromEntries(candidates.map(({ id }) => [id, null]));
  const depthBefore = depthsOf(before, hostId);
  let level = [hostId];

  for (let depth = 1; level.length > 0; depth++) {
    const vacancies = new Map(level.map((id) => [id, depth === 1 ? k1 : k]));
    const seat = ({ id, avoids }: Candidate, parentId: string | null | undefined): boolean => {
      const free = parentId ? (vacancies.get(parentId) ?? 0) : 0;
      if (!parentId || free === 0 || avoids.includes(parentId)) return false;
      vacancies.set(parentId, free - 1);
      layout[id] = parentId;
      return true;
    };

    // A hole is filled by someone who must move anyway, or else from the bottom, where a move
    // takes no branch with it.
    const urgency = ({ id }: Candidate) => {
      const was = depthBefore.get(id) ?? Infinity;
      return was <= depth ? 2 * candidates.length : Math.min(was, candidates.length);
    };
    const fill = (ability: Ability): Candidate[] => {
      const unplaced = candidates.filter((one) => one.ability === ability && !layout[one.id]);
      const movers = unplaced.filter((one) => !seat(one, before[one.id]));
      for (const mover of movers.sort((a, b) => urgency(b) - urgency(a))) {
        level.some((parentId) => seat(mover, parentId));
      }
      return unplaced.filter(({ id }) => layout[id]);
    };

    const forwarders = fill('forwarder');
    fill('leaf');
    level = forwarders.map(({ id }) => id);
  }
  return layout;
}

/** The host's children are at depth 1. Those with no parent are left out. */
export function depthsOf(layout: TreeLayout, hostId: string): Map<string, number> {
  const children = childrenOf(layout);
  const depths = new Map([[hostId, 0]]);
  for (const [id, depth] of depths) {
    for (const childId of children.get(id) ?? []) depths.set(childId, depth + 1);
  }
  return depths;
}

export function childrenOf(layout: TreeLayout): Map<string, string[]> {
  const children = new Map<string, string[]>();
  for (const [id, parentId] of Object.entries(layout)) {
    if (parentId) append(children, parentId, id);
  }
  return children;
}
