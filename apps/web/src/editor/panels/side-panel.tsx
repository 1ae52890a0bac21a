import { useId } from 'react';
import { useStore } from 'zustand';
import { Button } from '@/ui/button';
import { counted } from '@/ui/format';
import type { Editor } from '../model/editor';
import { isBody, LISTS, partsNamed, type Part } from '../model/parts';
import { PartSettings } from './part-settings';
import { SceneSettings } from './scene-settings';

function describe(part: Part): string {
  if (!isBody(part)) return `${part.id}: ${part.a.body} to ${part.b.body}`;
  return 'label' in part && part.label ? `${part.id}: ${part.label}` : part.id;
}

/** The list of parts, and the settings of the selection or else of the scene. */
export function SidePanel({ editor }: { editor: Editor }) {
  const scene = useStore(editor.store, (state) => state.scene);
  const selection = useStore(editor.store, (state) => state.selection);
  const parts = partsNamed(scene, selection);
  const [only] = parts.length === 1 ? parts : [];
  const title = only ? describe(only) : parts.length > 0 ? counted(parts.length, 'part') : 'Scene';
  const listId = useId();

  return (
    <>
      <section aria-label="Settings" className="min-h-0 flex-1 p-3 md:overflow-y-auto">
        <div className="mb-2 flex min-h-9 items-center justify-between gap-2">
          <h3 aria-live="polite" className="min-w-0 truncate text-lg font-black">
            {title}
          </h3>
          {parts.length > 0 && (
            <Button size="sm" onClick={() => editor.set({ selection: [] })}>
              Scene settings
            </Button>
          )}
        </div>
        {/* What was half typed for one selection must not stay for the next. */}
        <div key={selection.join()} className="grid grid-cols-2 gap-x-3 gap-y-1.5">
          {parts.length > 0 ? (
            <PartSettings editor={editor} parts={parts} />
          ) : (
            <SceneSettings editor={editor} />
          )}
        </div>
      </section>
      <div className="grid gap-1 border-t border-line p-3">
        <label htmlFor={listId} className="text-sm font-bold">
          Parts
        </label>
        <select
          id={listId}
          multiple
          size={4}
          value={selection}
          onChange={({ target }) =>
            editor.set({ selection: Array.from(target.selectedOptions, ({ value }) => value) })
          }
          className="w-full min-w-0 rounded-lg border border-edge bg-card p-1 text-sm"
        >
          {LISTS.flatMap((list): Part[] => scene[list]).map((part) => (
            <option
              key={part.id}
              value={part.id}
              className="rounded px-2 py-0.5 checked:bg-brand checked:text-on-brand"
            >
              {describe(part)}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}
