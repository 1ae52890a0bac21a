import type { LabSettings } from '@puckroom/game/view';
import { sceneSchema, type Scene } from '@puckroom/protocol';
import { LayoutGrid, PencilRuler } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { SceneEditorDialog } from '@/editor';
import { Button, IconButton } from '@/ui/button';
import type { HostGame } from '../../host-game';
import type { LabRemote } from './remote';

const ScenePicker = lazy(() => import('./scene-picker'));

export function SceneButtons({ game, remote }: { game: HostGame; remote: LabRemote }) {
  const [picking, setPicking] = useState(false);
  const [editing, setEditing] = useState<{ scene?: Scene } | null>(null);

  const load = (scene: Scene, settings: Partial<LabSettings> = {}) =>
    remote.command({ type: 'load', scene, settings });
  const pick: typeof load = (scene, settings) =>
    load(scene, settings).then(() => setPicking(false));
  const edit = () =>
    setEditing({ scene: sceneSchema.safeParse(game.checkpoint?.state.scene).data });

  return (
    <div className="flex items-center gap-1">
      <Button icon={LayoutGrid} className="px-3!" onClick={() => setPicking(true)}>
        Scenes
      </Button>
      <IconButton icon={PencilRuler} label="Edit this scene" onClick={edit} />
      <Suspense>
        {picking && <ScenePicker onPick={pick} onClose={() => setPicking(false)} />}
        {editing && (
          <SceneEditorDialog {...editing} onRun={load} onClose={() => setEditing(null)} />
        )}
      </Suspense>
    </div>
  );
}
