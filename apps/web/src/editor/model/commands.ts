import { zeroVector, type Vector } from '@puckroom/protocol';
import { move, rotate } from './arrange';
import {
  addBody,
  connect,
  extract,
  freeSpot,
  insert,
  isBodyKind,
  remove,
  type BodyKind,
  type ConnectorKind,
  type End,
} from './build';
import type { Editor } from './editor';
import { times } from './measures';
import { isBody, partsById, type Parts } from './parts';

/** In metres. A copy lands beside its original, where both can be seen. */
const COPY_OFFSET = { x: 0.5, y: -0.5 };

/** It outlives an editor, so that parts can be carried from one scene to another. */
let clipboard: { parts: Parts; pastes: number } | null = null;

/** Of a new connector and its new pins, the connector has the numbers to set. */
export function join(editor: Editor, kind: ConnectorKind, from: End, to: End): void {
  editor.change((scene) => connect(scene, kind, from, to));
  const connector = editor.selected.find((part) => !isBody(part));
  if (connector && !editor.state.problem) editor.set({ selection: [connector.id] });
}

/** Adds a part with no pointer: a body where there is room, or a connector between two selected. */
export function add(editor: Editor, kind: BodyKind | ConnectorKind): void {
  editor.set({ tool: 'select' });
  if (isBodyKind(kind)) {
    editor.change((scene) => addBody(scene, kind, freeSpot(scene)));
    return;
  }

  const ends = editor.selected.filter(isBody).map(({ id }) => ({ body: id, at: zeroVector() }));
  const [from, to, third] = ends;
  if (from && to && !third) join(editor, kind, from, to);
  else editor.set({ problem: `Select two pucks, pins or walls, then add the ${kind}.` });
}

export function nudge(editor: Editor, by: Vector): void {
  editor.change((scene) => move(scene, editor.state.selection, by));
}

/** By one step of the grid: 1 is anticlockwise. */
export function turn(editor: Editor, direction: 1 | -1): void {
  editor.change((scene) => rotate(scene, editor.state.selection, direction * editor.grid.angle));
}

export function removeSelected(editor: Editor): void {
  editor.change((scene) => remove(scene, editor.state.selection));
}

export function duplicate(editor: Editor): void {
  editor.change((scene) => insert(scene, extract(scene, editor.state.selection), COPY_OFFSET));
}

export function copy(editor: Editor): void {
  const { scene, selection } = editor.state;
  if (editor.selected.some(isBody)) clipboard = { parts: extract(scene, selection), pastes: 0 };
}

export function paste(editor: Editor): void {
  if (!clipboard) return;
  const { parts } = clipboard;
  const offset = times(COPY_OFFSET, ++clipboard.pastes);
  editor.change((scene) => insert(scene, parts, offset));
}

export function selectAll(editor: Editor): void {
  editor.set({ selection: [...partsById(editor.state.scene).keys()] });
}

export function selectNext(editor: Editor, { keep }: { keep: boolean }): void {
  const { scene, selection } = editor.state;
  const ids = [...partsById(scene).keys()];
  const next = ids[(ids.indexOf(selection.at(-1) ?? '') + 1) % ids.length];
  if (next)
    editor.set({ selection: [...(keep ? selection : []).filter((id) => id !== next), next] });
}
