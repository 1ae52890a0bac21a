import { emailSchema, PuckroomError } from '@puckroom/protocol';
import { GOOGLE_HOST, type OidcSettings } from './oidc-settings';

/** The address that the provider vouches for, if it is one of the school's. */
export function schoolEmail(
  claims: Record<string, unknown>,
  { issuer, domains }: Pick<OidcSettings, 'issuer' | 'domains'>,
): string {
  const { data: email } = emailSchema.safeParse(claims.email);
  if (!email) throw new PuckroomError('email-unverified');
  if (!domains.includes(email.slice(email.lastIndexOf('@') + 1))) {
    throw new PuckroomError('wrong-domain');
  }

  // Entra never sends `email_verified`. Its `xms_edov` says that the tenant owns the domain.
  if (!isTrue(claims.email_verified ?? claims.xms_edov))
    throw new PuckroomError('email-unverified');

  // Anyone who once read mail at an address can make a private Google account of it, verified for
  // good. Only an account that the school manages has `hd`.
  const isManaged = typeof claims.hd === 'string' && domains.includes(claims.hd.toLowerCase());
  if (new URL(issuer).host === GOOGLE_HOST && !isManaged) throw new PuckroomError('wrong-domain');
  return email;
}

/** Some providers send a flag as text. */
function isTrue(flag: unknown): boolean {
  return flag === true || flag === 'true';
}
