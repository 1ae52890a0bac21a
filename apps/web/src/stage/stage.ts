import { IDLE_INPUT, Viewer, type TimedPicture } from '@puckroom/game/view';
import type { GameStatus, SceneView } from '@puckroom/protocol';
import { Controls } from './controls/controls';
import { Gamepads } from './controls/gamepad';
import { Keyboard } from './controls/keyboard';
import { followPointer } from './controls/pointer';
import { inspect } from './inspect';
import { OwnCursor } from './own-cursor';
import type { Audience, Frame, Skin } from './paint/frame';
import { Renderer } from './paint/renderer';

/** A frame after a longer pause counts as this long, so that a held key does not leap. */
const MAX_FRAME_SECONDS = 0.1;

/** One player's window on a game, alike for the host and a student. It outlives any canvas. */
export class Stage {
  readonly controls: Controls;
  /** By game id. */
  readonly skins = new Map<string, Skin>();
  audience: Audience = { names: new Map(), ownSlot: -1, mayPlay: false };
  status: GameStatus | null = null;

  private readonly viewer = new Viewer();
  private readonly ownCursor = new OwnCursor();
  private readonly listeners = new Set<(picture: TimedPicture) => void>();
  private lastFrame: Frame | null = null;
  private wholeKeepers = 0;

  constructor(sendInput: (bytes: Uint8Array) => void) {
    this.controls = new Controls(sendInput, () => this.lastFrame);
  }

  /** The frame on the canvas now, with the camera that places it. */
  get drawn(): Frame | null {
    return this.lastFrame;
  }

  show(view: SceneView): void {
    this.viewer.show(view);
  }

  receive(snapshot: Uint8Array): void {
    const picture = this.viewer.receive(snapshot, performance.now());
    if (picture) for (const listener of this.listeners) listener(picture);
  }

  /** Every picture as it arrives, for graphs and sound. Returns a function that unsubscribes. */
  onPicture(listener: (picture: TimedPicture) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Allows no close-up until the returned function is called, so that a video lines up with it. */
  keepWhole(): () => void {
    this.wholeKeepers += 1;
    return () => void (this.wholeKeepers -= 1);
  }

  /**
   * Draws on the canvas and takes input from it, until the returned function is called. `say` is
   * told in words what the keys have reached.
   */
  attach(canvas: HTMLCanvasElement, say: (words: string) => void): () => void {
    const listening = new AbortController();
    const renderer = new Renderer(canvas);
    const keyboard = new Keyboard(this.controls, () => this.lastFrame, say);
    keyboard.listen(canvas, listening.signal);
    const gamepads = new Gamepads(this.controls, keyboard);
    followPointer(canvas, this.controls, () => this.lastFrame, listening.signal);
    Object.defineProperty(canvas, 'inspect', {
      configurable: true,
      value: () => inspect(this.lastFrame, this.viewer.snapshotCount, this.ownCursor.isGuessing),
    });

    let lastMs = Infinity;
    const onFrame = (nowMs: number) => {
      request = requestAnimationFrame(onFrame);
      gamepads.read();
      keyboard.steerCursor(Math.min(Math.abs(nowMs - lastMs) / 1000, MAX_FRAME_SECONDS));
      lastMs = nowMs;
      this.draw(renderer, nowMs);
    };
    let request = requestAnimationFrame(onFrame);

    return () => {
      cancelAnimationFrame(request);
      listening.abort();
      keyboard.release();
      this.lastFrame = null;
    };
  }

  private draw(renderer: Renderer, nowMs: number): void {
    const sight = this.viewer.sightAt(nowMs);
    if (!sight) return;
    const { audience, status } = this;
    const input = audience.mayPlay ? this.controls.input : IDLE_INPUT;
    const withOwn = this.ownCursor.addTo(sight, audience.ownSlot, input);
    const skin = this.skins.get(sight.view.game);
    this.lastFrame = renderer.draw(
      { ...withOwn, ...audience, status },
      this.wholeKeepers > 0 ? { ...skin, focus: undefined } : skin,
    );
  }
}
