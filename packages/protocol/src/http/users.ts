import * as z from 'zod';
import { LIMITS } from '../limits';
import { idSchema, lineSchema } from '../text';
import { emailSchema, newPasswordSchema, userNameSchema, userRoleSchema, userSchema } from './auth';
import { pageQuerySchema } from './paging';

/** A teacher or an administrator, as administrators see them. */
export const accountSchema = userSchema.extend({
  disabled: z.boolean(),
  hasPassword: z.boolean(),
  /** Whether they have signed in through the school's identity provider. */
  linked: z.boolean(),
  sessions: z.int(),
  lastSignedInAt: z.iso.datetime().nullable(),
});
export type Account = z.infer<typeof accountSchema>;

/** `GET /api/users`, in the order of their addresses. */
export const accountsQuerySchema = pageQuerySchema.extend({
  cursor: emailSchema.optional(),
  /** Part of a name or an address. */
  search: lineSchema(254).optional(),
});
export type AccountsQuery = z.infer<typeof accountsQuerySchema>;

/** `PATCH /api/users/:id` */
export const updateUserRequestSchema = z
  .object({
    email: emailSchema,
    name: userNameSchema,
    role: userRoleSchema,
    disabled: z.boolean(),
    /** Forgets which of the provider's accounts is theirs. The next to sign in is linked. */
    linked: z.literal(false),
  })
  .partial();
export type UpdateUserRequest = z.infer<typeof updateUserRequestSchema>;

/** `POST /api/users/:id/password-link` */
export const passwordLinkSchema = z.object({ url: z.string() });
export type PasswordLink = z.infer<typeof passwordLinkSchema>;

/** An item of `GET /api/users/:id/sessions`. */
export const sessionSchema = z.object({
  id: idSchema,
  userAgent: z.string().nullable(),
  createdAt: z.iso.datetime(),
  lastUsedAt: z.iso.datetime(),
  /** Whether it is the one that is asking. */
  current: z.boolean(),
});
export type SignInSession = z.infer<typeof sessionSchema>;

/** `POST /api/auth/password` */
export const changePasswordRequestSchema = z.object({
  currentPassword: z.string().max(LIMITS.maxPasswordLength),
  password: newPasswordSchema,
});
export type ChangePasswordRequest = z.infer<typeof changePasswordRequestSchema>;

/** `GET /api/auth/oidc`: the name on the sign-in button, or null if there is no provider. */
export const oidcOfferSchema = z.object({ provider: z.string().nullable() });
export type OidcOffer = z.infer<typeof oidcOfferSchema>;

/** `GET /api/auth/oidc/start` */
export const oidcStartQuerySchema = z.object({
  /** The page to open after signing in. */
  next: z.string().max(500).optional(),
});
export type OidcStartQuery = z.infer<typeof oidcStartQuerySchema>;
