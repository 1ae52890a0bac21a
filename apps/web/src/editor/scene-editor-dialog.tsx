'use client';

import type { Scene } from '@puckroom/protocol';
import { useState } from 'react';
import { SceneThumbnail } from '@/games/lab/scene-thumbnail';
import { useUser } from '@/staff/signed-in';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { EditorWindow } from './editor-window';
import { blankScene } from './model/build';
import { readDraft, type Draft } from './model/drafts';
import { Editor } from './model/editor';

export interface SceneEditorProps {
  /** Without one, the editor starts on an empty stage. */
  scene?: Scene;
  /** The scene of the teacher's own that Save replaces. Without one, Save adds a new scene. */
  savedId?: string;
  /** Puts the scene before the class. The editor closes once that has succeeded. */
  onRun?: (scene: Scene) => unknown;
  onClose: () => void;
}

/** Fills the window. Work that an earlier editor left unsaved is offered first. */
export function SceneEditorDialog({ scene, savedId, onRun, onClose }: SceneEditorProps) {
  const userId = useUser().id;
  const [draft] = useState(() => readDraft(userId));
  const [opened, setOpened] = useState(() => (draft ? null : open()));

  function open(restored?: Draft) {
    const editor = new Editor(restored?.scene ?? scene ?? blankScene());
    if (restored) editor.set({ kept: null });
    return { editor, savedId: restored ? restored.savedId : savedId };
  }

  if (opened) return <EditorWindow {...opened} onRun={onRun} onClose={onClose} />;
  return (
    draft && (
      <Dialog
        title="Carry on where you left off?"
        description={`Your changes to “${draft.scene.name}” were never saved.`}
        onClose={onClose}
      >
        <SceneThumbnail scene={draft.scene} />
        <div className="flex flex-row-reverse flex-wrap gap-2">
          <Button variant="primary" onClick={() => setOpened(open(draft))}>
            Carry on
          </Button>
          <Button onClick={() => setOpened(open())}>Discard them</Button>
        </div>
      </Dialog>
    )
  );
}
