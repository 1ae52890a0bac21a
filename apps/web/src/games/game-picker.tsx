import { GAMES, isGameId } from '@puckroom/game';
import type { HostSession } from '@puckroom/net';
import { Gamepad2 } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { toastError } from '@/ui/toast';
import { hostGameOf } from './host-game';

export function GamePicker({ session }: { session: HostSession }) {
  const game = hostGameOf(session);
  const current = useStore(game.state, ({ view }) => view?.game ?? '');
  const [open, setOpen] = useState(false);

  function choose(id: string) {
    setOpen(false);
    if (id !== current) game.changeGame(id).catch(toastError);
  }

  return (
    <>
      <Button icon={Gamepad2} onClick={() => setOpen(true)}>
        <span className="sr-only">Change game: </span>
        {isGameId(current) ? GAMES[current].name : 'Game'}
      </Button>
      {open && (
        <Dialog
          title="Choose a game"
          description="Everyone comes with you. The game you leave starts afresh next time."
          onClose={() => setOpen(false)}
        >
          <div className="grid gap-2">
            {Object.entries(GAMES).map(([id, { name, summary }]) => (
              <button
                key={id}
                type="button"
                aria-current={id === current}
                className="rounded-2xl border-2 border-line px-4 py-3 text-left hover:bg-well aria-[current=true]:border-brand"
                onClick={() => choose(id)}
              >
                <span className="block text-lg font-black">{name}</span>
                <span className="text-muted">{summary}</span>
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
