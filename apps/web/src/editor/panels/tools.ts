import {
  Activity,
  BrickWall,
  Circle,
  CircleDot,
  MousePointer2,
  Pin,
  RectangleHorizontal,
  Slash,
  type LucideIcon,
} from 'lucide-react';
import type { Tool } from '../model/editor';

const PLACE = 'Click where it goes. Hold Shift to add several.';
const JOIN = 'Drag from a puck to a puck, pin or wall. An end on the bare stage gets a pin.';

export const TOOLS: Record<Tool, { label: string; icon: LucideIcon; hint: string }> = {
  select: {
    label: 'Select',
    icon: MousePointer2,
    hint: 'Drag a part to move it. Shift-click or drag a box to select several.',
  },
  puck: { label: 'Puck', icon: Circle, hint: PLACE },
  block: { label: 'Block', icon: RectangleHorizontal, hint: PLACE },
  pin: { label: 'Pin', icon: Pin, hint: PLACE },
  wall: { label: 'Wall', icon: BrickWall, hint: 'Drag from one end of the wall to the other.' },
  spring: { label: 'Spring', icon: Activity, hint: JOIN },
  rod: { label: 'Rod', icon: Slash, hint: JOIN },
  hinge: {
    label: 'Hinge',
    icon: CircleDot,
    hint: 'Click where two parts overlap, or on one puck to pin it to the stage.',
  },
};
