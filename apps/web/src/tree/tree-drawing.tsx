import type { HostSession } from '@puckroom/net';
import type { Member } from '@puckroom/protocol';
import { Server } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { SlotIcon } from '@/stage/slot-icon';

/** Each child hangs from a rail on its left, which runs from the first sibling to the last. */
const BRANCH =
  'relative py-0.5 pl-5 before:absolute before:top-1/2 before:left-0 before:w-5 before:border-t-2 ' +
  'before:border-edge after:absolute after:inset-y-0 after:left-0 after:border-l-2 after:border-edge ' +
  'first:after:top-1/2 last:after:bottom-1/2';

/** Nested lists, so that a screen reader can walk it too. */
export function TreeDrawing({ session }: { session: HostSession }) {
  const layout = useStore(session.tree.state, (state) => state.layout);
  const members = useStore(session.room, (state) => state.members);
  const you = useStore(session.room, (state) => state.you);

  function branchesOf(parentId: string | null): ReactNode[] {
    return [...members.values()]
      .filter(({ id }) => layout[id] === parentId)
      .map((member) => (
        <li key={member.id} className={BRANCH}>
          <TreeNode
            label={<SeatLabel member={member} />}
            name={member.name}
            branches={branchesOf(member.id)}
          />
        </li>
      ));
  }

  const fedByServer = branchesOf(null);
  const server = (
    <>
      <Server aria-hidden className="size-6 p-0.5" /> The server
    </>
  );
  return (
    <div
      role="group"
      aria-label="Who passes on to whom"
      tabIndex={0}
      data-pans
      className="grid max-h-[65dvh] gap-4 overflow-auto"
    >
      <TreeNode label={<SeatLabel member={you} />} name="you" branches={branchesOf(you.id)} />
      {fedByServer.length > 0 && (
        <TreeNode label={server} name="the server" branches={fedByServer} />
      )}
    </div>
  );
}

function TreeNode({
  label,
  name,
  branches,
}: {
  label: ReactNode;
  name: string;
  branches: ReactNode[];
}) {
  return (
    <div className="flex items-center">
      <span className="flex shrink-0 items-center gap-1.5 rounded-xl bg-well py-1 pr-3 pl-1 font-bold">
        {label}
      </span>
      {branches.length > 0 && (
        <>
          <span className="w-5 shrink-0 border-t-2 border-edge" />
          <ul aria-label={`Fed by ${name}`}>{branches}</ul>
        </>
      )}
    </div>
  );
}

function SeatLabel({ member }: { member: Member }) {
  return (
    <>
      <SlotIcon slot={member.slot} />
      <bdi data-testid="tree-name" className="max-w-36 truncate">
        {member.name}
      </bdi>
    </>
  );
}
