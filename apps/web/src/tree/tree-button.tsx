import type { HostSession } from '@puckroom/net';
import { Network } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { IconButton } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { TreeDrawing } from './tree-drawing';

/** There only while the tree carries something. */
export function TreeButton({ session }: { session: HostSession }) {
  const inUse = useStore(session.tree.state, ({ lanes }) => lanes.length > 0);
  const [open, setOpen] = useState(false);
  if (!inUse) return null;

  return (
    <>
      <IconButton icon={Network} label="Show the broadcast tree" onClick={() => setOpen(true)} />
      {open && (
        <Dialog
          title="Broadcast tree"
          description="You send to a few students, and their devices pass it on. Each checks your signature."
          wide
          onClose={() => setOpen(false)}
        >
          <TreeDrawing session={session} />
        </Dialog>
      )}
    </>
  );
}
