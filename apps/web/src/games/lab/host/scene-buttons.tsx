import type { LabSettings } from '@puckroom/game/view';
import type { Scene } from '@puckroom/protocol';
import { LayoutGrid } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { Button } from '@/ui/button';
import type { HostGame } from '../../host-game';
import type { LabRemote } from './remote';

const ScenePicker = lazy(() => import('./scene-picker'));

export function SceneButtons({ remote }: { game: HostGame; remote: LabRemote }) {
  const [picking, setPicking] = useState(false);

  function load(scene: Scene, settings: Partial<LabSettings> = {}) {
    remote.send({ type: 'load', scene, settings });
    setPicking(false);
  }

  return (
    <div className="flex items-center gap-1">
      <Button icon={LayoutGrid} className="px-3!" onClick={() => setPicking(true)}>
        Scenes
      </Button>
      <Suspense>
        {picking && <ScenePicker onPick={load} onClose={() => setPicking(false)} />}
      </Suspense>
    </div>
  );
}
