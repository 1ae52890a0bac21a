import { touring } from './fixtures';
import { LEG_GROUPS } from './legs';
import { photograph } from './photograph';

const test = touring(photograph);

for (const [name, walk] of LEG_GROUPS.flatMap((legs) => Object.entries(legs))) {
  test(name, ({ tour }) => tour(walk));
}
