import {
  describeProblems,
  SCENE_LIMITS,
  sceneSchema,
  type Scene,
  type Vector,
} from '@puckroom/protocol';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { BodyKind, ConnectorKind } from './build';
import { GRIDS, type Grid } from './measures';
import { LISTS, partsById, partsNamed, type Part } from './parts';

const UNDO_STEPS = 200;

export type Tool = 'select' | BodyKind | ConnectorKind;
export type Edit = (scene: Scene) => Scene;

export interface EditorState {
  /** Always one that the schema allows. */
  scene: Scene;
  /** The scene as it was opened or last saved. Null for work that was recovered unsaved. */
  kept: Scene | null;
  past: readonly Scene[];
  future: readonly Scene[];
  selection: readonly string[];
  tool: Tool;
  snaps: boolean;
  /** The box that is being dragged out, or the line of a connector that is being drawn. */
  sketch: { kind: 'box' | 'line'; from: Vector; to: Vector } | null;
  /** Why the last thing asked for was not done. */
  problem: string | null;
}

export const isUnsaved = ({ scene, kept }: EditorState) => scene !== kept;

function problemWith(scene: Scene): string | null {
  const full = LISTS.find((list) => scene[list].length > SCENE_LIMITS[list]);
  if (full) return `A scene holds at most ${SCENE_LIMITS[full]} ${full}.`;
  const { error } = sceneSchema.safeParse(scene);
  return error ? `That is more than a scene allows. ${describeProblems(error)}` : null;
}

/** A scene that is being edited, with its selection and its history. */
export class Editor {
  readonly store: StoreApi<EditorState>;

  constructor(scene: Scene) {
    this.store = createStore<EditorState>(() => ({
      scene,
      kept: scene,
      past: [],
      future: [],
      selection: [],
      tool: 'select',
      snaps: true,
      sketch: null,
      problem: null,
    }));
  }

  get state(): EditorState {
    return this.store.getState();
  }

  get grid(): Grid {
    return this.state.snaps ? GRIDS.coarse : GRIDS.fine;
  }

  get selected(): Part[] {
    return partsNamed(this.state.scene, this.state.selection);
  }

  set(changes: Partial<Omit<EditorState, 'scene' | 'past' | 'future'>>): void {
    this.store.setState({ problem: null, ...changes });
  }

  /** One step of the history. What it adds becomes the selection. */
  change(edit: Edit): void {
    this.begin()(edit);
  }

  /**
   * One step of the history that takes many tries, such as a drag or a typed number. Each call of
   * the returned function starts again from the scene as it was.
   */
  begin(): (edit: Edit) => void {
    let base = this.state;
    let shown = base.scene;
    return (edit) => {
      // Something else has changed the scene meanwhile, and must not be lost.
      if (this.state.scene !== shown) base = this.state;
      const scene = edit(base.scene);
      const problem = problemWith(scene);
      if (problem) {
        this.set({ problem });
        return;
      }

      if (JSON.stringify(scene) === JSON.stringify(base.scene)) {
        this.show(base.scene, base.past, base.future);
      } else {
        this.show(scene, [...base.past, base.scene].slice(-UNDO_STEPS), []);
        const added = [...partsById(scene).keys()].filter((id) => !partsById(base.scene).has(id));
        if (added.length > 0) this.set({ selection: added });
      }
      shown = this.state.scene;
    };
  }

  undo(): void {
    const { scene, past, future } = this.state;
    const previous = past.at(-1);
    if (previous) this.show(previous, past.slice(0, -1), [scene, ...future]);
  }

  redo(): void {
    const { scene, past, future } = this.state;
    const [next, ...rest] = future;
    if (next) this.show(next, [...past, scene], rest);
  }

  private show(scene: Scene, past: readonly Scene[], future: readonly Scene[]): void {
    const selection = this.state.selection.filter((id) => partsById(scene).has(id));
    this.store.setState({ scene, past, future, selection, problem: null });
  }
}
