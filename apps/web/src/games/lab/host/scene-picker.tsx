import { LAB_SCENES } from '@puckroom/game/scenes';
import type { LabSettings } from '@puckroom/game/view';
import type { Scene } from '@puckroom/protocol';
import { lazy, Suspense, useState } from 'react';
import { Dialog } from '@/ui/dialog';
import { Segmented } from '@/ui/segmented';
import { Loading } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { SceneThumbnail } from '../scene-thumbnail';

const LibraryScenes = lazy(async () => ({ default: (await import('@/library')).LibraryScenes }));

const BUILT_IN = LAB_SCENES.map(({ id, build, settings }) => ({ id, scene: build(), settings }));

const SOURCES = [
  { value: 'built-in', label: 'Built in' },
  { value: 'library', label: 'Library' },
];

interface ScenePickerProps {
  onPick: (scene: Scene, settings?: Partial<LabSettings>) => Promise<void>;
  onClose: () => void;
}

export default function ScenePicker({ onPick, onClose }: ScenePickerProps) {
  const [source, setSource] = useState('built-in');
  return (
    <Dialog wide title="Choose a scene" onClose={onClose}>
      <Segmented label="Source" hideLabel value={source} options={SOURCES} onChange={setSource} />
      {source === 'library' ? (
        <Suspense fallback={<Loading />}>
          <LibraryScenes onPick={onPick} />
        </Suspense>
      ) : (
        <ul className="grid grid-cols-2 items-start gap-1 sm:grid-cols-3 md:grid-cols-5">
          {BUILT_IN.map(({ id, scene, settings }) => (
            <li key={id}>
              <button
                type="button"
                title={scene.question}
                className="grid w-full gap-1 rounded-2xl p-1 text-left text-sm leading-tight font-extrabold hover:bg-well"
                onClick={() => void onPick(scene, settings).catch(toastError)}
              >
                <SceneThumbnail scene={scene} className="border border-line" />
                {scene.name}
              </button>
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
