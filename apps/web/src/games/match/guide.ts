import type { ButtonName } from '../../stage/controls/buttons';

/** How a class game is explained, and what a phone's controller has for it. */
export interface Guide {
  /** One short sentence. It is shown again during the countdown. */
  goal: string;
  tips: string[];
  /** What to do, and with which keys. */
  keys: [action: string, keys: string][];
  /** The same, for a touch screen. */
  touch: string;
  /** The left thumb always moves. The right has a button, or a stick that aims while it holds one. */
  rightThumb: { label: string; button: ButtonName; aims?: boolean };
  extraButton?: { label: string; button: ButtonName };
  /** Whether fingers work on the picture itself, which then needs no controller beside it. */
  touchesPicture?: boolean;
}
