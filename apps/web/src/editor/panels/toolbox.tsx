import {
  Copy,
  Magnet,
  Redo2,
  RotateCcw,
  RotateCw,
  Trash2,
  Undo2,
  type LucideIcon,
} from 'lucide-react';
import { useStore } from 'zustand';
import { Button, IconButton } from '@/ui/button';
import { isBodyKind } from '../model/build';
import { add, duplicate, removeSelected, turn } from '../model/commands';
import type { Editor, Tool } from '../model/editor';
import { isBody } from '../model/parts';
import { TOOLS } from './tools';

export function Toolbox({ editor, onAdded }: { editor: Editor; onAdded: () => void }) {
  const current = useStore(editor.store, ({ tool }) => tool);

  /** With no pointer to place it, or with its two ends already selected, a part is added at once. */
  function choose(tool: Tool, byKeyboard: boolean) {
    const hasEnds = !isBodyKind(tool) && editor.selected.filter(isBody).length === 2;
    if (tool !== 'select' && (byKeyboard || hasEnds)) {
      add(editor, tool);
      onAdded();
    } else {
      editor.set({ tool });
    }
  }

  return (
    <div
      role="group"
      aria-label="Tools"
      className="grid grid-cols-8 content-start gap-1 md:grid-cols-1"
    >
      {(Object.keys(TOOLS) as Tool[]).map((tool) => (
        <Button
          key={tool}
          variant="quiet"
          icon={TOOLS[tool].icon}
          aria-pressed={tool === current}
          onClick={({ detail: clicks }) => choose(tool, clicks === 0)}
          className="flex-col gap-0.5! px-0! py-1.5 text-lg md:w-16"
        >
          <span className="text-xs">{TOOLS[tool].label}</span>
        </Button>
      ))}
    </div>
  );
}

export function EditButtons({ editor }: { editor: Editor }) {
  const { past, future, selection, snaps } = useStore(editor.store);
  const hasBodies = editor.selected.some(isBody);
  const actions: [label: string, icon: LucideIcon, possible: boolean, act: () => void][] = [
    ['Undo', Undo2, past.length > 0, () => editor.undo()],
    ['Redo', Redo2, future.length > 0, () => editor.redo()],
    ['Turn anticlockwise', RotateCcw, hasBodies, () => turn(editor, 1)],
    ['Turn clockwise', RotateCw, hasBodies, () => turn(editor, -1)],
    ['Duplicate', Copy, hasBodies, () => duplicate(editor)],
    ['Delete', Trash2, selection.length > 0, () => removeSelected(editor)],
  ];

  return (
    <div role="group" aria-label="Edit" className="flex items-center justify-center gap-1">
      {/* A button that is really disabled would drop the focus as it is used for the last time. */}
      {actions.map(([label, icon, possible, act]) => (
        <IconButton
          key={label}
          size="sm"
          icon={icon}
          label={label}
          aria-disabled={!possible}
          onClick={act}
        />
      ))}
      <Button
        size="sm"
        icon={Magnet}
        aria-pressed={snaps}
        onClick={() => editor.set({ snaps: !snaps })}
      >
        Snap
      </Button>
    </div>
  );
}
