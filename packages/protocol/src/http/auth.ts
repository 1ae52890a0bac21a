import * as z from 'zod';
import { LIMITS } from '../limits';
import { idSchema, lineSchema } from '../text';

export const userRoleSchema = z.enum(['teacher', 'admin']);

export const emailSchema = z.string().trim().toLowerCase().max(254).check(z.email());
export const userNameSchema = lineSchema(80);
export const newPasswordSchema = z
  .string()
  .min(LIMITS.minPasswordLength, `must be at least ${LIMITS.minPasswordLength} characters`)
  .max(LIMITS.maxPasswordLength);

/** The answer of `GET /api/auth/me`, and of each route that signs someone in. */
export const userSchema = z.object({
  id: idSchema,
  email: z.string(),
  name: z.string(),
  role: userRoleSchema,
});
export type User = z.infer<typeof userSchema>;

/** `POST /api/auth/login` */
export const loginRequestSchema = z.object({
  email: emailSchema,
  password: z.string().max(LIMITS.maxPasswordLength),
});
export type LoginRequest = z.infer<typeof loginRequestSchema>;

/** One-time links carry their token after `#`, which keeps it out of every server's logs. */
const linkTokenSchema = z.string().min(1).max(128);

/** `POST /api/auth/setup`, from the link `/setup/#TOKEN`: creates the first administrator. */
export const setupRequestSchema = z.object({
  token: linkTokenSchema,
  email: emailSchema,
  name: userNameSchema,
  password: newPasswordSchema,
});
export type SetupRequest = z.infer<typeof setupRequestSchema>;

/** `POST /api/auth/password-link`, from an invitation or reset link `/password/#TOKEN`. */
export const passwordLinkRequestSchema = z.object({
  token: linkTokenSchema,
  password: newPasswordSchema,
});
export type PasswordLinkRequest = z.infer<typeof passwordLinkRequestSchema>;

/** `POST /api/users` */
export const createUserRequestSchema = z.object({
  email: emailSchema,
  name: userNameSchema,
  role: userRoleSchema,
  password: newPasswordSchema.optional(),
});
export type CreateUserRequest = z.infer<typeof createUserRequestSchema>;

export const createdUserSchema = z.object({ id: idSchema, invitationUrl: z.string().optional() });
export type CreatedUser = z.infer<typeof createdUserSchema>;
