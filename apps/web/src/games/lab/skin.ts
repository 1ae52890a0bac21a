import { labStatusOf } from '@puckroom/game/view';
import type { Skin } from '@/stage/paint/frame';
import { arrowKinds, paintAim, paintVectors } from './paint/arrows';
import { paintCentreOfMass, paintScale } from './paint/instruments';
import { paintBarePuck, paintLabels } from './paint/labels';
import { paintPrediction } from './paint/prediction';
import { centreTracers, puckTracers, Trails } from './paint/trails';

const trails = new Trails();

export const labSkin: Skin = {
  bodies: { aim: paintAim, puck: paintBarePuck },

  under(frame) {
    const lab = labStatusOf(frame.status);
    const pucks = puckTracers(frame);
    if (lab?.trails) trails.paint(frame, lab.centre ? [...pucks, ...centreTracers(frame)] : pucks);
    else
      trails.paint(
        frame,
        pucks.filter(({ id }) => id === lab?.prediction?.puck),
      );
  },

  over(frame) {
    const lab = labStatusOf(frame.status);
    if (!lab) return;
    const kinds = arrowKinds(frame.view, lab);
    paintVectors(frame, kinds);
    paintLabels(frame);
    if (lab.centre) paintCentreOfMass(frame);
    paintScale(frame, kinds);
    if (lab.prediction) paintPrediction(frame, lab.prediction);
  },
};
