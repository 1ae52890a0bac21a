import type { SavedScene, Scene, SceneChanges, Shelf } from '@puckroom/protocol';
import { useQueryClient } from '@tanstack/react-query';
import { api, hasCode } from '@/api/client';
import { usePaged } from '@/api/use-paged';

const KEY = ['scenes'];

export function useScenes(shelf: Shelf, search: string) {
  return usePaged<SavedScene>(KEY, '/scenes', { shelf, ...(search && { search }) });
}

export function useLibrary() {
  const client = useQueryClient();

  async function change<Answer = SavedScene>(
    method: 'POST' | 'PATCH' | 'DELETE',
    path: string,
    body?: object,
  ) {
    const answer = await api<Answer>(method, `/scenes${path}`, body);
    await client.invalidateQueries({ queryKey: KEY });
    return answer;
  }

  const update = (id: string, changes: SceneChanges) => change('PATCH', `/${id}`, changes);

  /** Replaces the scene with that id, or adds one if there is none or it has been deleted. */
  async function save(scene: Scene, id?: string): Promise<SavedScene> {
    try {
      if (id) return await update(id, { scene });
    } catch (error) {
      if (!hasCode(error, 'not-found')) throw error;
    }
    return change('POST', '', { scene });
  }

  return {
    save,
    update,
    copy: (id: string) => change('POST', `/${id}/copy`),
    delete: (id: string) => change<undefined>('DELETE', `/${id}`),
  };
}
