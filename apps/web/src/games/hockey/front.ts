import { matchFront } from '../match/match-front';
import { hockeySkin } from './skin';

export const front = matchFront(hockeySkin, {
  goal: 'Knock pucks into the other team’s goal!',
  tips: [
    'Guard the goal that has your colour.',
    'A kick sends a puck straight away from you, so get behind it.',
  ],
  keys: [
    ['Move', 'Arrows, W A S D, or hold a click'],
    ['Kick', 'Space or right click'],
    ['Find me', 'Q'],
  ],
  touch: 'Left thumb moves. Right thumb kicks.',
  rightThumb: { label: 'Kick', button: 'primary' },
});
