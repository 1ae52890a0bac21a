import { touring } from './fixtures';
import { LESSON_LEGS, OTHER_LEGS } from './legs';
import { photograph } from './photograph';

const test = touring(photograph);

for (const [name, walk] of Object.entries({ ...OTHER_LEGS, ...LESSON_LEGS })) {
  test(name, ({ tour }) => tour(walk));
}
