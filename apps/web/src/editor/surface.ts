import { keepOnStage, layOut } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { Camera } from '@/stage/camera';
import { Renderer } from '@/stage/paint/renderer';
import type { Editor } from './model/editor';
import { currentHandles, handleAt, startGesture, type Gesture } from './model/gestures';
import { partsAt, type Touch } from './model/picking';
import { Trial } from './model/trial';
import { paintClock, paintEditing } from './paint';

const REACH_PX = { mouse: 11, touch: 18 };
const NO_AUDIENCE = { names: new Map<number, string>(), ownSlot: -1, mayPlay: false, status: null };

/** The editor's canvas: it draws the scene, or a trial of it, and turns pointers into gestures. */
export class Surface {
  private readonly renderer: Renderer;
  private readonly trial: Trial | null;
  private gesture: Gesture | null = null;
  private reachPx = matchMedia('(pointer: coarse)').matches ? REACH_PX.touch : REACH_PX.mouse;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
    trying: boolean,
  ) {
    this.renderer = new Renderer(canvas);
    this.trial = trying ? new Trial(editor.state.scene) : null;
  }

  /** Draws and listens until the returned function is called. */
  attach(): () => void {
    const listening = new AbortController();
    this.listen(listening.signal);

    // A scene that stands still is drawn only when something has changed.
    let request = 0;
    let lastMs = Infinity;
    const redraw = () => {
      request ||= requestAnimationFrame((nowMs) => {
        request = 0;
        this.trial?.advance(Math.max(0, nowMs - lastMs) / 1000);
        lastMs = nowMs;
        this.draw();
        if (this.trial) redraw();
      });
    };
    const unsubscribe = this.editor.store.subscribe(redraw);
    const resizes = new ResizeObserver(redraw);
    resizes.observe(this.canvas);

    return () => {
      this.cancelGesture();
      listening.abort();
      unsubscribe();
      resizes.disconnect();
      cancelAnimationFrame(request);
    };
  }

  /** Returns whether there was one. */
  cancelGesture(): boolean {
    const gesture = this.gesture;
    this.gesture = null;
    gesture?.cancel?.();
    return gesture !== null;
  }

  private listen(signal: AbortSignal): void {
    const { canvas, editor } = this;
    const on = (
      type: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
      act: (event: PointerEvent) => void,
    ) =>
      canvas.addEventListener(type, (event) => (event.isPrimary ? act(event) : null), { signal });

    on('pointerdown', (event) => {
      if (event.button !== 0) return;
      canvas.setPointerCapture(event.pointerId);
      this.reachPx = event.pointerType === 'touch' ? REACH_PX.touch : REACH_PX.mouse;
      const press = { ...this.touchOf(event), shift: event.shiftKey };
      // A grip may lie beyond the edge of the stage, but nothing is built there.
      if (editor.state.tool !== 'select') press.point = this.pointOnStage(event);
      this.gesture = this.trial?.grab(press) ?? startGesture(editor, press);
    });
    on('pointermove', (event) => {
      if (this.gesture) this.gesture.drag?.(this.pointOnStage(event));
      else canvas.style.cursor = this.cursorFor(this.touchOf(event));
    });
    on('pointerup', (event) => {
      this.gesture?.lift?.(this.pointOnStage(event));
      this.gesture = null;
    });
    on('pointercancel', () => this.cancelGesture());
  }

  private touchOf({ clientX, clientY }: PointerEvent): Touch {
    const box = this.canvas.getBoundingClientRect();
    const camera = new Camera(this.editor.state.scene.size, box);
    const point = camera.toStage({ x: clientX - box.left, y: clientY - box.top });
    return { point, reach: this.reachPx / camera.pixelsPerMetre };
  }

  /** A drag stops at the edge, so that nothing is lost from view. */
  private pointOnStage(event: PointerEvent): Vector {
    return keepOnStage(this.touchOf(event).point, this.editor.state.scene.size);
  }

  private cursorFor(touch: Touch): string {
    const { scene, tool } = this.editor.state;
    if (this.trial || tool !== 'select') return 'crosshair';
    if (handleAt(this.editor, touch)) return 'grab';
    return partsAt(scene, touch).length > 0 ? 'move' : 'default';
  }

  private draw(): void {
    const { state } = this.editor;
    const view = { ...layOut(state.scene), key: 0, game: 'lab' };
    const bodies = this.trial?.poses ?? view.bodies.map(({ pose }) => pose);
    const picture = { bodies, sprites: [], cursors: [] };
    const frame = this.renderer.draw({ ...NO_AUDIENCE, view, picture });
    if (!frame) return;
    if (this.trial) {
      paintClock(frame, this.trial.seconds);
      return;
    }
    const reach = this.reachPx / frame.camera.pixelsPerMetre;
    paintEditing(frame, state, currentHandles(this.editor, reach));
  }
}
