import type { SceneFile } from '@puckroom/game/files';
import type { Scene } from '@puckroom/protocol';
import { download } from '@/ui/download';
import { toastError } from '@/ui/toast';

/** Loaded when it is first needed, because it brings the physics with it. */
const loadFiles = () => import('@puckroom/game/files');

export async function importScene(file: Blob): Promise<SceneFile> {
  const { readSceneFile, SCENE_FILE_LIMITS } = await loadFiles();
  // One byte past the limit is enough to have a huge file refused.
  const bytes = await file.slice(0, SCENE_FILE_LIMITS.bytes + 1).arrayBuffer();
  return readSceneFile(new Uint8Array(bytes));
}

export function exportScene(scene: Scene): void {
  loadFiles()
    .then(({ writeSceneFile }) => {
      const contents = new Blob([writeSceneFile(scene)], { type: 'application/json' });
      download(`${scene.name}.puckroom.json`, contents);
    })
    .catch(toastError);
}
