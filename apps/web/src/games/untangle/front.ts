import { matchFront } from '../match/match-front';
import { untangleSkin } from './skin';

export const front = matchFront(untangleSkin, {
  goal: 'Drag the beads until no springs cross!',
  tips: [
    'Red springs are crossed. Numbers show which beads belong side by side.',
    'Every flat jelly counts towards the class’s goal. Beat the clock together.',
  ],
  keys: [
    ['Pull', 'Drag with the mouse'],
    ['Or', 'Arrows, and hold Space'],
    ['Find me', 'Q'],
  ],
  touch: 'Drag a bead with your finger.',
  rightThumb: { label: 'Grab', button: 'primary' },
  touchesPicture: true,
});
