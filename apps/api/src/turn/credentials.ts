import { createHmac } from 'node:crypto';

export interface TurnCredentials {
  username: string;
  credential: string;
}

/**
 * Credentials that coturn can check with the shared secret alone. It counts quotas by `holder`.
 * They must be alive to take a relay, but one that is taken outlives them.
 */
export function issueCredentials(
  secret: string,
  holder: string,
  lifetimeS: number,
): TurnCredentials {
  const username = `${Math.floor(Date.now() / 1000) + lifetimeS}:${holder}`;
  return { username, credential: createHmac('sha1', secret).update(username).digest('base64') };
}
