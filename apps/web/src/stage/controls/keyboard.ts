import { keepOnStage, limitLength, pick, STRENGTHS, type Sight } from '@puckroom/game/view';
import type { Vector } from '@puckroom/protocol';
import { describePuck } from '../describe-puck';
import { setButton } from './buttons';
import type { Controls } from './controls';
import { grabbables } from './targets';

export const KEYBOARD_HELP =
  'Arrow keys move your cursor, and N jumps to the next puck. Space grabs the nearest puck, and ' +
  'lets go again. 1, 2 and 3 choose how hard you pull. In the lab, 4 aims and shoots.';

/** By position (`event.code`), so that the same keys work on every layout. */
const KEYS = {
  left: ['ArrowLeft', 'KeyA'],
  right: ['ArrowRight', 'KeyD'],
  up: ['ArrowUp', 'KeyW'],
  down: ['ArrowDown', 'KeyS'],
  aimLeft: ['KeyJ'],
  aimRight: ['KeyL'],
  aimUp: ['KeyI'],
  aimDown: ['KeyK'],
  primary: ['Space', 'Enter'],
  secondary: ['KeyE'],
  tertiary: ['KeyQ'],
  next: ['KeyN'],
  strength: ['Digit1', 'Digit2', 'Digit3'],
  slingshot: ['Digit4'],
};
const BUTTON_ROLES = ['primary', 'secondary', 'tertiary'] as const;
const OUR_KEYS = new Set(Object.values(KEYS).flat());
const MOVE_KEYS = new Set([KEYS.left, KEYS.right, KEYS.up, KEYS.down].flat());
/** One with a menu has its own use for the arrow keys. */
const HEADER_BUTTON = 'header button:focus:not([aria-haspopup=menu])';

const STAGE_WIDTHS_PER_SECOND = 0.35;

/** Keys work the sticks and buttons, and the cursor too where there is something to grab. */
export class Keyboard {
  private readonly down = new Set<string>();
  /** Which of the grabbable bodies the cursor last jumped to, and whether it still rides on it. */
  private visited = -1;
  private riding = false;

  constructor(
    private readonly controls: Controls,
    private readonly drawn: () => Sight | null,
    private readonly say?: (words: string) => void,
  ) {}

  /** Takes keys while the canvas has the focus, or nothing has. */
  listen(canvas: HTMLCanvasElement, signal: AbortSignal): void {
    const onKeyDown = (event: KeyboardEvent) => {
      // Whoever has just raised their hand must be able to play on, with no click on the stage.
      if (MOVE_KEYS.has(event.code)) document.querySelector<HTMLElement>(HEADER_BUTTON)?.blur();
      const ours = document.activeElement === canvas || document.activeElement === document.body;
      const shortcut = event.ctrlKey || event.metaKey || event.altKey;
      if (!ours || shortcut || !OUR_KEYS.has(event.code)) return;
      event.preventDefault();
      if (!event.repeat) this.press(event.code);
    };
    window.addEventListener('keydown', onKeyDown, { signal });
    window.addEventListener('keyup', ({ code }) => this.lift(code), { signal });
    window.addEventListener('blur', () => this.release(), { signal });
    canvas.addEventListener('blur', () => this.release(), { signal });
    canvas.addEventListener('pointermove', () => (this.riding = false), { signal });
  }

  press(code: string): void {
    this.down.add(code);
    const strength = STRENGTHS[KEYS.strength.indexOf(code)];
    if (strength) this.controls.set({ strength, slingshot: false });
    if (KEYS.slingshot.includes(code)) this.controls.set({ slingshot: true });
    if (KEYS.primary.includes(code)) this.toggleGrab();
    if (KEYS.next.includes(code) && !this.controls.input.pressed) this.visitNext();
    this.follow(code);
  }

  lift(code: string): void {
    if (this.down.delete(code)) this.follow(code);
  }

  release(): void {
    this.down.clear();
    this.riding = false;
    this.controls.release();
  }

  /** Call on every frame. */
  steerCursor(seconds: number): void {
    const { x, y } = this.controls.input.move;
    const steering = x !== 0 || y !== 0;
    if (steering) this.riding = false;
    const sight = steering || this.riding ? this.drawn() : null;
    const targets = sight ? grabbables(sight) : [];
    if (!sight || targets.length === 0) return;

    const ridden = this.riding ? targets[this.visited % targets.length] : undefined;
    const from = ridden?.pose ?? this.cursorIn(sight);
    const metres = sight.view.size.width * STAGE_WIDTHS_PER_SECOND * seconds;
    const to = { x: from.x + x * metres, y: from.y + y * metres };
    this.controls.set({ pointer: keepOnStage(to, sight.view.size) });
  }

  private visitNext(): void {
    this.visited++;
    this.riding = true;
    const sight = this.drawn();
    const targets = sight ? grabbables(sight) : [];
    const target = targets[this.visited % targets.length];
    if (target) this.say?.(describePuck(target, targets));
  }

  /** A toggle, so that no one has to hold one key while working others. */
  private toggleGrab(): void {
    const sight = this.drawn();
    const targets = sight ? grabbables(sight) : [];
    const nearest = sight && pick(targets, this.cursorIn(sight), Infinity);
    if (!nearest) return;
    this.riding = false;
    const pointer = keepOnStage(nearest.target.pose, sight.view.size);
    this.controls.set(
      this.controls.input.pressed ? { pressed: false } : { pressed: true, pointer },
    );
    this.say?.(this.controls.input.pressed ? describePuck(nearest.target, targets) : 'Let go.');
  }

  private cursorIn({ view: { size } }: Sight): Vector {
    return this.controls.input.pointer ?? { x: size.width / 2, y: size.height / 2 };
  }

  /** Only a button's own keys change it, since the mouse may be holding another. */
  private follow(code: string): void {
    const button = BUTTON_ROLES.find((role) => KEYS[role].includes(code));
    if (button) {
      setButton(this.controls, button, this.held(button) === 1);
      return;
    }
    this.controls.set({
      move: this.stick('left', 'right', 'down', 'up'),
      aim: this.stick('aimLeft', 'aimRight', 'aimDown', 'aimUp'),
    });
  }

  private stick(left: Role, right: Role, down: Role, up: Role): Vector {
    const x = this.held(right) - this.held(left);
    return limitLength({ x, y: this.held(up) - this.held(down) }, 1);
  }

  private held(role: Role): number {
    return Number(KEYS[role].some((code) => this.down.has(code)));
  }
}

type Role = keyof typeof KEYS;
