import { distance, toLocal } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { move } from './arrange';
import { addBody, drawWall, isBodyKind, type BodyKind, type End } from './build';
import { join } from './commands';
import type { Editor } from './editor';
import { handlesOf, type Handle } from './handles';
import { minus, plus, snapPoint } from './measures';
import { isBody, isPin, isPuck, pointOf, poseOf, type Body, type Part } from './parts';
import { attachmentAt, attachmentOn, bodiesIn, partsAt, type Touch } from './picking';

/** What a pointer does from being pressed until it lifts. */
export interface Gesture {
  drag?: (point: Vector) => void;
  lift?: (point: Vector) => void;
  /** Takes back what it has done so far. */
  cancel?: () => void;
}

export interface Press extends Touch {
  /** Adds to the selection, or keeps the tool for another go. */
  shift: boolean;
}

export function currentHandles(editor: Editor, reach: number): Handle[] {
  const { scene, tool } = editor.state;
  const [part, another] = editor.selected;
  return part && !another && tool === 'select' ? handlesOf(scene, part, reach, editor.grid) : [];
}

export function handleAt(editor: Editor, { point, reach }: Touch): Handle | undefined {
  return currentHandles(editor, reach).findLast(({ at }) => distance(at, point) <= reach);
}

export function startGesture(editor: Editor, press: Press): Gesture {
  const { tool } = editor.state;
  const gesture = chooseGesture(editor, press);
  // A hand that trembles has clicked, not dragged.
  let dragged = false;
  return {
    drag(point) {
      dragged ||= distance(point, press.point) > press.reach / 2;
      if (dragged) gesture.drag?.(point);
    },
    lift(point) {
      gesture.lift?.(dragged ? point : press.point);
      const { problem } = editor.state;
      editor.set({ sketch: null, problem, tool: press.shift || problem ? tool : 'select' });
    },
    cancel() {
      gesture.cancel?.();
      editor.set({ sketch: null });
    },
  };
}

function chooseGesture(editor: Editor, press: Press): Gesture {
  const { scene, tool } = editor.state;
  if (isBodyKind(tool)) return placeBody(editor, press, tool);
  if (tool === 'hinge') return { lift: () => hingeAt(editor, press) };
  if (tool !== 'select') return drawConnector(editor, press, tool);

  const handle = handleAt(editor, press);
  if (handle) return pullHandle(editor, press, handle);
  const touched = partsAt(scene, press);
  return touched.length > 0 ? moveParts(editor, press, touched) : dragBox(editor, press);
}

function placeBody(editor: Editor, press: Press, kind: BodyKind): Gesture {
  const attempt = editor.begin();
  const from = snapPoint(press.point, editor.grid);
  attempt((scene) => addBody(scene, kind, from));
  return {
    drag(point) {
      const to = snapPoint(point, editor.grid);
      attempt((scene) => (kind === 'wall' ? drawWall(scene, from, to) : addBody(scene, kind, to)));
    },
    cancel: () => attempt((scene) => scene),
  };
}

function drawConnector(editor: Editor, press: Press, kind: 'spring' | 'rod'): Gesture {
  const { scene } = editor.state;
  const endAt = (point: Vector): End =>
    attachmentAt(scene, { ...press, point }, editor.grid) ?? snapPoint(point, editor.grid);
  const placeOf = (end: End) => ('body' in end ? pointOf(scene, end) : end);
  const from = endAt(press.point);
  return {
    drag(point) {
      editor.set({ sketch: { kind: 'line', from: placeOf(from), to: placeOf(endAt(point)) } });
    },
    lift(point) {
      const to = endAt(point);
      const bodies = [from, to].flatMap((end) => ('body' in end ? end.body : []));
      if (bodies[0] !== bodies[1]) join(editor, kind, from, to);
      else editor.set({ problem: `Drag the ${kind} from a puck to something else.` });
    },
  };
}

/** Joins the top puck to what else is under the pointer, or to a new pin. */
function hingeAt(editor: Editor, press: Press): void {
  const { scene } = editor.state;
  const bodies = partsAt(scene, press).filter(isBody);
  const puck = bodies.find(isPuck);
  if (!puck) {
    editor.set({ problem: 'Click on a puck to hinge it.' });
    return;
  }

  const end = attachmentOn(puck, press, editor.grid);
  const point = pointOf(scene, end);
  const other = bodies.find((body) => body !== puck);
  const on = (body: Body) => ({
    body: body.id,
    at: toLocal(poseOf(body), isPin(body) ? body.position : point),
  });
  join(editor, 'hinge', other ? on(other) : point, end);
}

function pullHandle(editor: Editor, press: Press, handle: Handle): Gesture {
  const attempt = editor.begin();
  return {
    drag: (point) => attempt(() => handle.drag(plus(handle.at, minus(point, press.point)))),
    cancel: () => attempt((scene) => scene),
  };
}

function moveParts(editor: Editor, press: Press, touched: Part[]): Gesture {
  const before = editor.state.selection;
  const held = touched.find(({ id }) => !press.shift && before.includes(id)) ?? touched[0];
  if (!held) return {};
  const wasSelected = before.includes(held.id);
  if (!wasSelected) editor.set({ selection: press.shift ? [...before, held.id] : [held.id] });

  const attempt = editor.begin();
  // A selected spring or hinge does not get in the way of moving the puck under it.
  const body = isBody(held) ? held : touched.find(isPuck);
  return {
    drag(point) {
      if (!body) return;
      if (!editor.state.selection.includes(body.id)) editor.set({ selection: [body.id] });
      const to = snapPoint(plus(body.position, minus(point, press.point)), editor.grid);
      attempt((scene) => move(scene, editor.state.selection, minus(to, body.position)));
    },
    lift(point) {
      if (point !== press.point || !wasSelected) return;
      if (press.shift) {
        editor.set({ selection: before.filter((id) => id !== held.id) });
        return;
      }
      // Another click on the one selected part reaches what lies under it.
      const under = touched[(touched.indexOf(held) + 1) % touched.length];
      editor.set({ selection: [(before.length === 1 && under ? under : held).id] });
    },
    cancel: () => attempt((scene) => scene),
  };
}

function dragBox(editor: Editor, { point: from, shift }: Press): Gesture {
  const kept = shift ? editor.state.selection : [];
  editor.set({ selection: kept });
  return {
    drag(to) {
      const inside = bodiesIn(editor.state.scene, from, to).map(({ id }) => id);
      editor.set({
        selection: [...new Set([...kept, ...inside])],
        sketch: { kind: 'box', from, to },
      });
    },
  };
}
