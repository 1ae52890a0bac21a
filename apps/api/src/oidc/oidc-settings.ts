import * as z from 'zod';

export interface OidcSettings {
  issuer: string;
  clientId: string;
  clientSecret: string;
  domains: string[];
  /** The name on the sign-in button. */
  provider: string;
  /** Whether it is known to offer a choice of accounts when asked. Others may refuse to be asked. */
  choosesAccount: boolean;
}

export const GOOGLE_HOST = 'accounts.google.com';
const ENTRA_HOST = 'login.microsoftonline.com';
const PROVIDER_NAMES = new Map([
  [GOOGLE_HOST, 'Google'],
  [ENTRA_HOST, 'Microsoft'],
]);

const issuerSchema = z
  .url({ protocol: /^https?$/, error: 'must be an address such as https://accounts.google.com' })
  .transform((text) => new URL(text))
  .refine(
    ({ protocol, hostname }) =>
      protocol === 'https:' || /^(localhost|127\.0\.0\.1)$/.test(hostname),
    'must start with https://',
  )
  .refine(
    ({ host, pathname }) =>
      host !== ENTRA_HOST || !/^\/(common|organizations|consumers)\b/i.test(pathname),
    `must name your own tenant: https://${ENTRA_HOST}/TENANT-ID/v2.0`,
  );

const domainsSchema = z
  .string()
  .transform((text) => text.split(',').map((entry) => entry.trim().toLowerCase().replace(/^@/, '')))
  .refine(
    (domains) => domains.every((domain) => z.regexes.domain.test(domain)),
    'must list domains, such as school.example,staff.school.example',
  );

const REQUIRED = {
  PUCKROOM_OIDC_ISSUER: issuerSchema.optional(),
  PUCKROOM_OIDC_CLIENT_ID: z.string().optional(),
  PUCKROOM_OIDC_CLIENT_SECRET: z.string().optional(),
  PUCKROOM_OIDC_DOMAINS: domainsSchema.optional(),
};

/** OpenID Connect's part of the environment. */
export const OIDC_VARIABLES = { ...REQUIRED, PUCKROOM_OIDC_NAME: z.string().max(40).optional() };

type OidcVariables = z.output<z.ZodObject<typeof OIDC_VARIABLES>>;

export function requireAllOrNoOidc(env: OidcVariables, context: z.RefinementCtx): void {
  const names = Object.keys(REQUIRED) as (keyof typeof REQUIRED)[];
  const missing = names.filter((name) => !env[name]);
  if (missing.length === names.length) return;
  for (const name of missing) {
    context.addIssue({ code: 'custom', path: [name], message: 'must be set for OpenID Connect' });
  }
}

export function oidcSettings(env: OidcVariables): OidcSettings | undefined {
  const {
    PUCKROOM_OIDC_ISSUER: issuer,
    PUCKROOM_OIDC_CLIENT_ID: clientId,
    PUCKROOM_OIDC_CLIENT_SECRET: clientSecret,
    PUCKROOM_OIDC_DOMAINS: domains,
  } = env;
  if (!issuer || !clientId || !clientSecret || !domains) return undefined;
  const provider = env.PUCKROOM_OIDC_NAME ?? PROVIDER_NAMES.get(issuer.host) ?? 'your school';
  return {
    issuer: issuer.href,
    clientId,
    clientSecret,
    domains,
    provider,
    choosesAccount: PROVIDER_NAMES.has(issuer.host),
  };
}
