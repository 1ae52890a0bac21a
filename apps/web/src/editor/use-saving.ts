import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { useLibrary } from '@/library/library-api';
import { useUser } from '@/staff/signed-in';
import { useSettled } from '@/ui/use-settled';
import { keepDraft } from './model/drafts';
import { isUnsaved, type Editor } from './model/editor';

/** Saves to the library, and until then guards the work against the page going away. */
export function useSaving(editor: Editor, openedId: string | undefined) {
  const library = useLibrary();
  const userId = useUser().id;
  const [savedId, setSavedId] = useState(openedId);
  const [busy, setBusy] = useState(false);
  const unsaved = useStore(editor.store, isUnsaved);
  const settled = useSettled(useStore(editor.store, ({ scene }) => scene));

  useEffect(() => {
    keepDraft(userId, unsaved ? { scene: editor.state.scene, savedId } : null);
  }, [editor, userId, unsaved, settled, savedId]);

  useEffect(() => {
    if (!unsaved) return;
    function ask(event: Event) {
      keepDraft(userId, { scene: editor.state.scene, savedId });
      event.preventDefault();
    }
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [editor, userId, unsaved, savedId]);

  async function save({ asNew = false } = {}): Promise<void> {
    const { scene } = editor.state;
    setBusy(true);
    try {
      setSavedId((await library.save(scene, asNew ? undefined : savedId)).id);
      editor.set({ kept: scene });
    } finally {
      setBusy(false);
    }
  }

  const forget = () => keepDraft(userId, null);
  return { unsaved, busy, inLibrary: savedId !== undefined, save, forget };
}
