import * as z from 'zod';
import { parseOrExplain } from '../problems';
import { lineSchema } from '../text';
import {
  hingeSchema,
  pinSchema,
  puckSchema,
  quantitySchema,
  rodSchema,
  springSchema,
  vectorSchema,
  wallSchema,
  zeroVector,
} from './scene-parts';

export const SCENE_VERSION = 1;

export const SCENE_LIMITS = {
  pucks: 400,
  pins: 100,
  walls: 100,
  springs: 1000,
  rods: 200,
  hinges: 200,
  nameLength: 80,
  questionLength: 400,
} as const;

export const BODY_LISTS = ['pucks', 'pins', 'walls'] as const;
export const CONNECTOR_LISTS = ['springs', 'rods', 'hinges'] as const;

function listOf<Part extends z.ZodType>(part: Part, max: number) {
  return z
    .array(part)
    .max(max, `must hold at most ${max}`)
    .default(() => []);
}

export const stageSizeSchema = z.strictObject({
  width: quantitySchema('stageSize'),
  height: quantitySchema('stageSize'),
});
export type StageSize = z.infer<typeof stageSizeSchema>;

const sceneFieldsSchema = z.strictObject({
  version: z.literal(SCENE_VERSION, `must be ${SCENE_VERSION}, the version this release reads`),
  name: lineSchema(SCENE_LIMITS.nameLength),
  /** For the class to think about while the scene runs. */
  question: lineSchema(SCENE_LIMITS.questionLength).optional(),
  /** What is shown, from (0, 0) at the bottom left. Only walls keep pucks inside it. */
  size: stageSizeSchema,
  gravity: vectorSchema('gravity').default(zeroVector),
  pucks: listOf(puckSchema, SCENE_LIMITS.pucks),
  pins: listOf(pinSchema, SCENE_LIMITS.pins),
  walls: listOf(wallSchema, SCENE_LIMITS.walls),
  springs: listOf(springSchema, SCENE_LIMITS.springs),
  rods: listOf(rodSchema, SCENE_LIMITS.rods),
  hinges: listOf(hingeSchema, SCENE_LIMITS.hinges),
});

export type Scene = z.infer<typeof sceneFieldsSchema>;
/** A scene as it is written, with defaults left out. */
export type SceneDraft = z.input<typeof sceneFieldsSchema>;

function checkReferences(scene: Scene, context: z.RefinementCtx): void {
  const refuse = (path: PropertyKey[], message: string) =>
    context.addIssue({ code: 'custom', path, message });

  const ids = new Set<string>();
  for (const list of [...BODY_LISTS, ...CONNECTOR_LISTS]) {
    scene[list].forEach(({ id }, index) => {
      if (ids.has(id)) refuse([list, index, 'id'], `"${id}" is already used by another part`);
      ids.add(id);
    });
  }

  const bodies = new Set(BODY_LISTS.flatMap((list) => scene[list].map(({ id }) => id)));
  for (const list of CONNECTOR_LISTS) {
    scene[list].forEach(({ a, b }, index) => {
      for (const [end, { body }] of Object.entries({ a, b })) {
        if (bodies.has(body)) continue;
        refuse([list, index, end, 'body'], `no puck, pin or wall is called "${body}"`);
      }
      if (a.body === b.body) refuse([list, index, 'b', 'body'], 'must differ from the other end');
    });
  }
}

/** SI units throughout, with y up and angles anticlockwise. */
export const sceneSchema = sceneFieldsSchema.superRefine(checkReferences);

/** Fills in defaults, or throws an `invalid-payload` error that names the fields at fault. */
export function parseScene(draft: unknown): Scene {
  return parseOrExplain(sceneSchema, draft);
}
