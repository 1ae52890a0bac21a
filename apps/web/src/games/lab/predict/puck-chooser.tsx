import { outerRadius, pick, type BodyState } from '@puckroom/game/view';
import type { SceneView, Vector } from '@puckroom/protocol';
import { useEffect, useState } from 'react';
import type { Stage } from '@/stage/stage';
import { RING_COLOUR } from '../paint/prediction';
import { StageOverlay } from './stage-overlay';

interface PuckChooserProps {
  stage: Stage;
  view: SceneView;
  puck: string;
  onChoose: (puck: string) => void;
}

/** Rings the puck that the teacher will ask about. A click chooses the nearest. */
export function PuckChooser({ stage, view, puck, onChoose }: PuckChooserProps) {
  const [states, setStates] = useState<readonly BodyState[]>([]);
  useEffect(() => stage.onPicture(({ bodies }) => setStates(bodies)), [stage]);

  const pucks = view.bodies.flatMap(({ id, kind, shape }, index) => {
    const pose = states[index];
    return kind === 'puck' && pose ? { id, shape, pose } : [];
  });
  const chosen = pucks.find(({ id }) => id === puck);
  const gap = view.size.width / 160;

  function choose(point: Vector) {
    const nearest = pick(pucks, point, Infinity);
    if (nearest) onChoose(nearest.target.id);
  }

  return (
    <StageOverlay aria-hidden size={view.size} onPoint={choose}>
      {chosen && (
        <circle
          cx={chosen.pose.x}
          cy={chosen.pose.y}
          r={outerRadius(chosen.shape) + gap}
          fill="none"
          stroke={RING_COLOUR}
          strokeWidth={gap / 2}
        />
      )}
    </StageOverlay>
  );
}
