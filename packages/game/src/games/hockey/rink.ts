import { parseScene, SCENE_VERSION, type Scene, type StageSize } from '@puckroom/protocol';
import { TURN } from '../../geometry';
import { fence } from '../../scene/fence';
import { BOARDS, type Goal } from './view';

/** The corners are cut off, so that no puck is trapped in one. */
export function rinkScene(size: StageSize): Scene {
  const side = size.height / 5 + 2 * BOARDS;
  const corners = [0, size.width].flatMap((x, column) =>
    [0, size.height].map((y, row) => ({
      id: `corner-${column}-${row}`,
      position: { x, y },
      ...{ width: side, height: side, angle: TURN / 8 },
    })),
  );
  const walls = [...fence(size, BOARDS), ...corners].map((wall) => ({ ...wall, friction: 0 }));
  return parseScene({ version: SCENE_VERSION, name: 'Hockey', size, walls });
}

/** A goal for every team: one at each end, and the others along the two sides. */
export function placeGoals({ width, height }: StageSize, teams: readonly number[]): Goal[] {
  const mouth = height * (teams.length > 4 ? 0.24 : 0.36);
  return teams.map((team, index) => {
    const goal = { team, width: mouth };
    const second = index % 2 === 1;
    if (index < 2) {
      return {
        ...goal,
        x: second ? width - BOARDS : BOARDS,
        y: height / 2,
        angle: second ? TURN / 2 : 0,
      };
    }
    const onThisSide = Math.floor((teams.length - (second ? 2 : 1)) / 2);
    const x = (width * Math.floor(index / 2)) / (onThisSide + 1);
    return {
      ...goal,
      x,
      y: second ? BOARDS : height - BOARDS,
      angle: second ? TURN / 4 : -TURN / 4,
    };
  });
}
