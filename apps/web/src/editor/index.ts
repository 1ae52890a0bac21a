'use client';

import dynamic from 'next/dynamic';

/** Loaded when it is first opened, because it brings the physics with it. */
export const SceneEditorDialog = dynamic(
  () => import('./scene-editor-dialog').then((module) => module.SceneEditorDialog),
  { ssr: false },
);
