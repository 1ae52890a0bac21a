import type { Ability, NewParentRequest, TreeLayout, TreePlan } from '@puckroom/protocol';
import type { Turn } from '../rooms/room-turns';
import type { Candidate } from './placement';

/**
 * A student who has left this many parents is fed by the server. That suits one whose own network
 * is at fault, and bounds what one who lies about their parents can do.
 */
const MAX_PARENTS_LEFT = 3;

interface TreeMember {
  ability: Ability;
  avoids: string[];
  /** A child said that this seat altered or withheld data. */
  blamed: boolean;
}

export interface TreeState {
  plan: TreePlan | null;
  members: Partial<Record<string, TreeMember>>;
  layout: TreeLayout;
}

export async function readTree({ db, room }: Turn): Promise<TreeState> {
  const row = room.lessonId && (await db.tree.findUnique({ where: { lessonId: room.lessonId } }));
  const stored = row ? (JSON.parse(row.state) as Partial<TreeState>) : {};
  return { plan: null, members: {}, layout: {}, ...stored };
}

export async function writeTree({ db }: Turn, lessonId: string, tree: TreeState): Promise<void> {
  const state = JSON.stringify(tree);
  await db.tree.upsert({
    where: { lessonId },
    create: { lessonId, state },
    update: { state },
    select: { lessonId: true },
  });
}

/** Students report again to a tree that is built anew. Only blame is remembered. */
export function adoptPlan(tree: TreeState, plan: TreePlan): void {
  if (plan.publicKey !== tree.plan?.publicKey || plan.lanes.length === 0) {
    for (const member of Object.values(tree.members)) {
      if (member) Object.assign(member, { ability: 'none', avoids: [] });
    }
  }
  tree.plan = plan;
}

export function noteAbility(tree: TreeState, seatId: string, ability: Ability): void {
  tree.members[seatId] = { avoids: [], blamed: false, ...tree.members[seatId], ability };
}

export function leaveParent(tree: TreeState, seatId: string, request: NewParentRequest): void {
  if (tree.layout[seatId] !== request.parentId) return;
  tree.members[seatId]?.avoids.push(request.parentId);
  const parent = tree.members[request.parentId];
  if (parent && request.atFault) parent.blamed = true;
}

export function candidateOf(tree: TreeState, id: string): Candidate {
  const { ability = 'none', avoids = [], blamed = false } = tree.members[id] ?? {};
  if (avoids.length >= MAX_PARENTS_LEFT) return { id, ability: 'none', avoids };
  return { id, ability: blamed && ability === 'forwarder' ? 'leaf' : ability, avoids };
}
