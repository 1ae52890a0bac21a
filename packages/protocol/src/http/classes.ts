import * as z from 'zod';
import { LIMITS } from '../limits';
import { idSchema, lineSchema } from '../text';

export const CLASS_LIMITS = {
  nameLength: 80,
  studentNameLength: 100,
  /** A class fits in one room. */
  students: LIMITS.maxCapacity,
  classesPerTeacher: 500,
} as const;

const studentNameSchema = lineSchema(CLASS_LIMITS.studentNameLength).refine(
  (name) => /(?!\p{Default_Ignorable_Code_Point})[\p{L}\p{N}]/u.test(name),
  'must have a letter or a digit',
);

/** An item of `GET /api/classes`. */
export const classSummarySchema = z.object({
  id: idSchema,
  name: z.string(),
  studentCount: z.int(),
});
export type ClassSummary = z.infer<typeof classSummarySchema>;

const studentSchema = z.object({
  id: idSchema,
  name: z.string(),
  /** What they pick when joining: shortened to fit a seat, and numbered if it is a classmate's too. */
  seatName: z.string(),
});
export type Student = z.infer<typeof studentSchema>;

/** `GET /api/classes/:id`, and the answer to every change. The students are in list order. */
export const classSchema = z.object({
  id: idSchema,
  name: z.string(),
  students: z.array(studentSchema),
});
export type Class = z.infer<typeof classSchema>;

/** `POST /api/classes` and `PATCH /api/classes/:id` */
export const classRequestSchema = z.object({ name: lineSchema(CLASS_LIMITS.nameLength) });
export type ClassRequest = z.infer<typeof classRequestSchema>;

/** `POST /api/classes/:id/students` and `PATCH /api/classes/:id/students/:studentId` */
export const studentRequestSchema = z.object({ name: studentNameSchema });
export type StudentRequest = z.infer<typeof studentRequestSchema>;

/** `POST /api/classes/:id/import`. A student who is in the class already keeps their id. */
export const importRequestSchema = z.object({
  students: z
    .array(studentRequestSchema)
    .min(1, 'must not be empty')
    .max(CLASS_LIMITS.students, `must be at most ${CLASS_LIMITS.students}`),
  /** Whether students whom the list does not name leave the class. */
  removeOthers: z.boolean().default(false),
});
export type ImportRequest = z.infer<typeof importRequestSchema>;
