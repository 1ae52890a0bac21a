import { describeSoftenedSprings } from '@puckroom/game/files';
import { useMemo } from 'react';
import { useStore } from 'zustand';
import { Notice } from '@/ui/notice';
import { useSettled } from '@/ui/use-settled';
import type { Editor } from '../model/editor';
import { TOOLS } from './tools';

const TRYING = 'Pull the pucks as a student would. Stop puts everything back.';

/** Under the stage, and of one height whatever it says, so that the stage never jumps. */
export function StatusLine({ editor, trying }: { editor: Editor; trying: boolean }) {
  const { scene, tool, problem } = useStore(editor.store);
  const settled = useSettled(scene);
  const softened = useMemo(() => describeSoftenedSprings(settled), [settled]);
  return (
    <div className="grid h-24 shrink-0 place-items-center overflow-y-auto text-center text-sm md:h-18">
      {problem ? (
        <Notice tone="bad">{problem}</Notice>
      ) : softened && tool === 'select' ? (
        <Notice tone="warn">{softened}</Notice>
      ) : (
        <p className="text-muted">{trying ? TRYING : TOOLS[tool].hint}</p>
      )}
    </div>
  );
}
