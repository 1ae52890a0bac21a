import { Logger } from '@nestjs/common';
import { PuckroomError } from '@puckroom/protocol';
import * as client from 'openid-client';
import * as z from 'zod';
import type { OidcSettings } from './oidc-settings';

const TIMEOUT_S = 10;

/** What ties the provider's answer to the browser that asked for it. */
export const challengeSchema = z.object({
  state: z.string(),
  nonce: z.string(),
  verifier: z.string(),
});
export type Challenge = z.infer<typeof challengeSchema>;

export interface Identity {
  issuer: string;
  subject: string;
  claims: Record<string, unknown>;
}

/** The authorisation code flow with PKCE, against the school's provider. */
export class IdentityProvider {
  private readonly logger = new Logger('OpenID Connect');
  private discovery?: Promise<client.Configuration>;

  constructor(readonly settings: OidcSettings) {}

  async challenge(redirectUri: string): Promise<{ url: URL; challenge: Challenge }> {
    const state = client.randomState();
    const nonce = client.randomNonce();
    const verifier = client.randomPKCECodeVerifier();
    const url = client.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: redirectUri,
      scope: 'openid email',
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      // A classroom's computer may be signed in as someone else.
      ...(this.settings.choosesAccount && { prompt: 'select_account' }),
    });
    return { url, challenge: { state, nonce, verifier } };
  }

  async identify(callbackUrl: URL, { state, nonce, verifier }: Challenge): Promise<Identity> {
    const configuration = await this.configuration();
    try {
      const tokens = await client.authorizationCodeGrant(configuration, callbackUrl, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const idToken = tokens.claims();
      if (!idToken) throw new Error('There is no ID token.');
      // The standard lets a provider keep the address out of the ID token.
      const claims = idToken.email
        ? idToken
        : await client.fetchUserInfo(configuration, tokens.access_token, idToken.sub);
      return { issuer: idToken.iss, subject: idToken.sub, claims };
    } catch (error) {
      this.logger.warn(`A sign-in failed: ${reasonOf(error)}`);
      throw new PuckroomError('sign-in-failed');
    }
  }

  /** Found on first use, so that Puckroom starts, and passwords work, while the provider is away. */
  private configuration(): Promise<client.Configuration> {
    const { clientId, clientSecret } = this.settings;
    const issuer = new URL(this.settings.issuer);
    const execute = [client.enableNonRepudiationChecks];
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- The settings allow http only on loopback.
    if (issuer.protocol === 'http:') execute.push(client.allowInsecureRequests);

    this.discovery ??= client
      .discovery(issuer, clientId, clientSecret, undefined, { execute, timeout: TIMEOUT_S })
      .catch((error: unknown) => {
        this.discovery = undefined;
        this.logger.warn(`PUCKROOM_OIDC_ISSUER cannot be used: ${reasonOf(error)}`);
        throw new PuckroomError('provider-unreachable');
      });
    return this.discovery;
  }
}

/** Never the error whole: it may hold tokens. */
function reasonOf(error: unknown): string {
  if (error instanceof client.ResponseBodyError)
    return `${error.error} ${error.error_description ?? ''}`;
  if (!(error instanceof Error)) return 'no reason was given';
  return error.cause instanceof Error ? `${error.message} (${error.cause.message})` : error.message;
}
