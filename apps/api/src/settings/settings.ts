import { resolve } from 'node:path';
import { emailSchema, newPasswordSchema } from '@puckroom/protocol';
import proxyAddr from 'proxy-addr';
import * as z from 'zod';
import { OperatorError } from '../common/operator-error';
import { OIDC_VARIABLES, oidcSettings, requireAllOrNoOidc } from '../oidc/oidc-settings';
import { TURN_VARIABLES, turnSettings } from '../turn/turn-settings';
import { DEFAULT_DATA_DIR, PAGES_DIR } from './paths';

const portSchema = z
  .string()
  .refine((text) => /^\d+$/.test(text) && Number(text) < 65_536, 'must be a number up to 65535')
  .transform(Number);

const originSchema = z
  .url({ protocol: /^https?$/, error: 'must be an address such as https://rooms.example.org' })
  .transform((text) => new URL(text))
  .refine((url) => url.href === `${url.origin}/`, 'must have nothing after the host and port')
  .transform((url) => url.origin);

const proxiesSchema = z
  .string()
  .transform((text) => text.split(',').map((entry) => entry.trim()))
  .refine((entries) => {
    try {
      proxyAddr.compile(entries);
      return true;
    } catch {
      return false;
    }
  }, 'must list addresses or subnets, such as 127.0.0.1,10.0.0.0/8');

const childrenSchema = z
  .string()
  .refine((text) => /^[1-9]\d?$/.test(text), 'must be a number from 1 to 99')
  .transform(Number);

const secondsSchema = z
  .string()
  .refine((text) => /^\d{1,3}$/.test(text), 'must be a number from 0 to 999')
  .transform(Number);

const tokenSchema = z
  .string()
  .regex(/^[!-~]{16,256}$/, 'must be 16 to 256 ASCII characters, with no spaces');

const logLevelSchema = z.enum(
  ['error', 'warn', 'info', 'debug'],
  'must be error, warn, info or debug',
);

const settingsSchema = z
  .object({
    PORT: portSchema.default(3000),
    HOST: z.string().optional(),
    PUBLIC_URL: originSchema.optional(),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'must look like postgresql://user:password@host/database')
      .optional(),
    REDIS_URL: z
      .url({ protocol: /^rediss?$/, error: 'must look like redis://:password@host:6379' })
      .optional(),
    PUCKROOM_DRAIN_SECONDS: secondsSchema.default(0),
    PUCKROOM_DATA_DIR: z.string().default(DEFAULT_DATA_DIR),
    PUCKROOM_ADMIN_EMAIL: emailSchema.optional(),
    PUCKROOM_ADMIN_PASSWORD: newPasswordSchema.optional(),
    PUCKROOM_TRUST_PROXY: proxiesSchema.default([]),
    PUCKROOM_DEV_WEB_URL: originSchema.optional(),
    PUCKROOM_TREE_K1: childrenSchema.default(10),
    PUCKROOM_TREE_K: childrenSchema.default(4),
    PUCKROOM_LOG_LEVEL: logLevelSchema.default('warn'),
    PUCKROOM_METRICS_PORT: portSchema.optional(),
    PUCKROOM_METRICS_TOKEN: tokenSchema.optional(),
    ...TURN_VARIABLES,
    ...OIDC_VARIABLES,
  })
  .superRefine(requireAllOrNoOidc)
  .refine((env) => !env.PUCKROOM_TURN_URLS || env.PUCKROOM_TURN_SECRET, {
    path: ['PUCKROOM_TURN_URLS'],
    error: 'must be set together with PUCKROOM_TURN_SECRET',
  })
  .refine((env) => !env.PUCKROOM_ADMIN_EMAIL === !env.PUCKROOM_ADMIN_PASSWORD, {
    path: ['PUCKROOM_ADMIN_EMAIL'],
    error: 'must be set together with PUCKROOM_ADMIN_PASSWORD',
  })
  .refine((env) => !env.PUCKROOM_METRICS_PORT === !env.PUCKROOM_METRICS_TOKEN, {
    path: ['PUCKROOM_METRICS_PORT'],
    error: 'must be set together with PUCKROOM_METRICS_TOKEN',
  })
  .refine((env) => env.PUCKROOM_METRICS_PORT !== env.PORT, {
    path: ['PUCKROOM_METRICS_PORT'],
    error: 'must differ from PORT',
  })
  .transform(({ PUCKROOM_ADMIN_EMAIL: email, PUCKROOM_ADMIN_PASSWORD: password, ...env }) => ({
    port: env.PORT,
    host: env.HOST,
    publicUrl: env.PUBLIC_URL,
    databaseUrl: env.DATABASE_URL,
    redisUrl: env.REDIS_URL,
    drainSeconds: env.PUCKROOM_DRAIN_SECONDS,
    dataDir: resolve(env.PUCKROOM_DATA_DIR),
    firstAdmin: email && password ? { email, password } : undefined,
    trustedProxies: env.PUCKROOM_TRUST_PROXY,
    turn: turnSettings(env),
    relayOnly: env.PUCKROOM_RELAY_ONLY,
    oidc: oidcSettings(env),
    tree: { k1: env.PUCKROOM_TREE_K1, k: env.PUCKROOM_TREE_K },
    logLevel: env.PUCKROOM_LOG_LEVEL,
    metrics:
      env.PUCKROOM_METRICS_PORT && env.PUCKROOM_METRICS_TOKEN
        ? { port: env.PUCKROOM_METRICS_PORT, token: env.PUCKROOM_METRICS_TOKEN }
        : undefined,
    pagesDir: PAGES_DIR,
    devWebUrl: env.PUCKROOM_DEV_WEB_URL,
  }));

export type Settings = z.output<typeof settingsSchema>;

/** Injects the settings: `@Inject(SETTINGS) settings: Settings`. */
export const SETTINGS = Symbol('settings');

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  // Compose passes a variable that is not set as an empty one.
  const given = Object.entries(env).filter(([, value]) => value !== '');
  const { data, error } = settingsSchema.safeParse(Object.fromEntries(given));
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`);
  throw new OperatorError(faults.join('; '));
}
