import { lineSchema, type Scene } from '@puckroom/protocol';
import type { Edit } from '../model/editor';

/** A `read` for a line of text. An empty one is undefined. */
export function readLine(maxLength: number, set: (scene: Scene, line?: string) => Scene) {
  return (text: string): Edit | string => {
    if (text.trim() === '') return (scene) => set(scene, undefined);
    const { data, error } = lineSchema(maxLength).safeParse(text);
    return error?.issues[0]?.message ?? ((scene) => set(scene, data));
  };
}
