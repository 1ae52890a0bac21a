import { idSchema, sceneSchema } from '@puckroom/protocol';
import * as z from 'zod';

const draftSchema = z.object({ scene: sceneSchema, savedId: idSchema.optional() });

/** Unsaved work, and the scene in the library that it would replace. */
export type Draft = z.infer<typeof draftSchema>;

const keyOf = (userId: string) => `puckroom.scene-draft.${userId}`;

/** What a crash, a flat battery or the Back button left behind in this browser. */
export function readDraft(userId: string): Draft | null {
  try {
    return draftSchema.parse(JSON.parse(localStorage.getItem(keyOf(userId)) ?? 'null'));
  } catch {
    return null;
  }
}

export function keepDraft(userId: string, draft: Draft | null): void {
  try {
    if (draft) localStorage.setItem(keyOf(userId), JSON.stringify(draft));
    else localStorage.removeItem(keyOf(userId));
  } catch {
    // Storage is full or forbidden. The editor still asks before it closes.
  }
}
