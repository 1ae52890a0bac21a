import { LAB_SCENES } from '@puckroom/game/scenes';
import type { LabSettings } from '@puckroom/game/view';
import type { Scene } from '@puckroom/protocol';
import { Dialog } from '@/ui/dialog';
import { SceneThumbnail } from '../scene-thumbnail';

const BUILT_IN = LAB_SCENES.map(({ id, build, settings }) => ({ id, scene: build(), settings }));

interface ScenePickerProps {
  onPick: (scene: Scene, settings?: Partial<LabSettings>) => void;
  onClose: () => void;
}

export default function ScenePicker({ onPick, onClose }: ScenePickerProps) {
  return (
    <Dialog wide title="Choose a scene" onClose={onClose}>
      <ul className="grid grid-cols-2 gap-1 sm:grid-cols-4">
        {BUILT_IN.map(({ id, scene, settings }) => (
          <li key={id}>
            <button
              type="button"
              title={scene.question}
              className="grid w-full gap-1 rounded-2xl p-1.5 text-left text-sm font-extrabold hover:bg-well"
              onClick={() => onPick(scene, settings)}
            >
              <SceneThumbnail scene={scene} className="border border-line" />
              {scene.name}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
