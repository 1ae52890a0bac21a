import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

const CLIENT = { client_id: 'puckroom', client_secret: 'a secret of the test' };
const LOGIN_PAGE = `<!doctype html><title>School account</title>
  <form><label>Account <input name="account"></label><button>Continue</button></form>`;

/**
 * A real OpenID provider on loopback, which insists on PKCE. Its sign-in page asks only for an
 * account's name in `accounts`. Call `allow` with Puckroom's address before using it.
 */
export async function startIdentityProvider({ claimsInIdToken = true } = {}) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const accounts = new Map<string, object>();
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

  function allow(origin: string) {
    const provider = new Provider(issuer, {
      clients: [
        {
          ...CLIENT,
          redirect_uris: [`${origin}/api/auth/oidc/callback`],
          token_endpoint_auth_method: 'client_secret_post',
        },
      ],
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      cookies: { keys: ['a cookie key of the test'] },
      claims: { email: ['email', 'email_verified', 'xms_edov'] },
      conformIdTokenClaims: !claimsInIdToken,
      pkce: { required: () => true },
      ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
      // The stock pages load a font from the internet.
      features: { devInteractions: { enabled: false } },
      renderError: (context, error) => void (context.body = error),
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts.get(sub) }) }),
    });
    const handle = provider.callback();

    server.on('request', async (request, response) => {
      const { pathname, searchParams } = new URL(request.url, issuer);
      if (!pathname.startsWith('/interaction/')) return handle(request, response);
      const accountId = searchParams.get('account');
      if (!accountId) return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);

      const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
      grant.addOIDCScope('openid email');
      const result = accounts.has(accountId)
        ? { login: { accountId }, consent: { grantId: await grant.save() } }
        : { error: 'access_denied' };
      await provider.interactionFinished(request, response, result);
    });
  }

  return {
    accounts,
    allow,
    env: {
      PUCKROOM_OIDC_ISSUER: issuer,
      PUCKROOM_OIDC_CLIENT_ID: CLIENT.client_id,
      PUCKROOM_OIDC_CLIENT_SECRET: CLIENT.client_secret,
      PUCKROOM_OIDC_DOMAINS: 'school.test',
    },
    close: () => void server.close().closeAllConnections(),
  };
}
