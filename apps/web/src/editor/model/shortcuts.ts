import type { Vector } from '@puckroom/protocol';
import {
  add,
  copy,
  duplicate,
  nudge,
  paste,
  removeSelected,
  selectAll,
  selectNext,
  turn,
} from './commands';
import type { Editor } from './editor';
import { times } from './measures';

export const SHORTCUT_HELP =
  'N selects the next part, and Shift+N adds it. Arrow keys move the selection, R turns it, and ' +
  'Delete removes it.';

export type Keys = Pick<
  KeyboardEvent,
  'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'
>;
type Shortcut = (editor: Editor, shift: boolean) => void;

const arrow =
  (direction: Vector): Shortcut =>
  (editor, shift) =>
    nudge(editor, times(direction, editor.grid.length * (shift ? 10 : 1)));

const ANYWHERE: Record<string, Shortcut> = {
  'mod+z': (editor, shift) => (shift ? editor.redo() : editor.undo()),
  'mod+y': (editor) => editor.redo(),
  'mod+a': selectAll,
  'mod+c': copy,
  'mod+x': (editor) => {
    copy(editor);
    removeSelected(editor);
  },
  'mod+v': paste,
  'mod+d': duplicate,
  delete: removeSelected,
  backspace: removeSelected,
};

/** Elsewhere, these keys work the list and the buttons. */
const ON_STAGE: Record<string, Shortcut> = {
  arrowleft: arrow({ x: -1, y: 0 }),
  arrowright: arrow({ x: 1, y: 0 }),
  arrowup: arrow({ x: 0, y: 1 }),
  arrowdown: arrow({ x: 0, y: -1 }),
  r: (editor, shift) => turn(editor, shift ? -1 : 1),
  n: (editor, shift) => selectNext(editor, { keep: shift }),
  enter: (editor) => {
    const { tool } = editor.state;
    if (tool !== 'select') add(editor, tool);
  },
};

/** Such as `mod+z`. A letter goes by its print, or by its position on a layout with no Latin ones. */
export function chordOf({ key, code, ctrlKey, metaKey, altKey }: Keys): string {
  const name = /^[ -~]+$/.test(key) ? key : code.replace('Key', '');
  return `${altKey ? 'alt+' : ''}${ctrlKey || metaKey ? 'mod+' : ''}${name.toLowerCase()}`;
}

/** Returns whether the keys meant anything. */
export function pressKeys(editor: Editor, keys: Keys, { onStage }: { onStage: boolean }): boolean {
  const chord = chordOf(keys);
  const shortcut = ANYWHERE[chord] ?? (onStage ? ON_STAGE[chord] : undefined);
  shortcut?.(editor, keys.shiftKey);
  return shortcut !== undefined;
}
