import type { HostSession } from '@puckroom/net';
import { MonitorOff, MonitorPlay, ScreenShare, Shapes } from 'lucide-react';
import { useEffect, useState } from 'react';
import { hostGameOf } from '@/games/host-game';
import { Button, WideLabel } from '@/ui/button';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import { assertCanPresent, Presenter } from './presenter';
import { screenSource, stageSource, type Source } from './sources';

export function PresentButton({ session }: { session: HostSession }) {
  const [presenter, setPresenter] = useState<Presenter | null>(null);
  useEffect(() => () => presenter?.stop(), [presenter]);

  async function present(open: () => Promise<Source | null> | Source) {
    assertCanPresent();
    const source = await open();
    if (!source) return;
    // The lesson may have ended while the teacher was choosing a screen.
    if (session.room.getState().connection.phase === 'closed') {
      source.close?.();
      return;
    }
    setPresenter(
      new Presenter(session.tree, source, (error) => {
        setPresenter(null);
        if (error) toastError(error);
      }),
    );
  }
  const stage = () => stageSource(hostGameOf(session).stage);

  if (presenter) {
    return (
      <Button variant="danger" icon={MonitorOff} onClick={() => presenter.stop()}>
        <WideLabel>Stop presenting</WideLabel>
      </Button>
    );
  }
  return (
    <Menu
      trigger={
        <Button icon={MonitorPlay}>
          <WideLabel>Present</WideLabel>
        </Button>
      }
      items={[
        {
          label: 'My screen',
          icon: ScreenShare,
          onSelect: () => void present(screenSource).catch(toastError),
        },
        { label: 'The stage', icon: Shapes, onSelect: () => void present(stage).catch(toastError) },
      ]}
    />
  );
}
