import { matchFront } from '../match/match-front';
import { arenaSkin } from './skin';

export const front = matchFront(arenaSkin, {
  goal: 'Pop the others with your pellets!',
  tips: [
    'Three hits pop a puck. It is soon back.',
    'A shield bounces pellets back, until it runs down.',
    'Pick up + to mend, and ••• for a triple shot.',
  ],
  keys: [
    ['Move', 'Arrows or W A S D'],
    ['Fire', 'Space, or click to aim'],
    ['Shield', 'E or right click'],
    ['Find me', 'Q'],
  ],
  touch: 'Left thumb moves. Right thumb fires: slide it to aim.',
  rightThumb: { label: 'Fire', button: 'primary', aims: true },
  extraButton: { label: 'Shield', button: 'secondary' },
});
