import { parseTurnUrl, type TurnAddress } from '@puckroom/protocol';
import * as z from 'zod';

interface TurnServer extends TurnAddress {
  url: string;
}

interface TurnSettings {
  /** As browsers reach them. */
  servers: TurnServer[];
  secret: string;
  /** Where the server makes its own relay test. */
  selfTest: TurnServer[];
}

const serversSchema = z.string().transform((text, context) =>
  text.split(',').map((entry): TurnServer => {
    const url = entry.trim();
    const address = parseTurnUrl(url);
    if (address) return { ...address, url };
    context.addIssue(
      `"${url}" is not an address such as turn:rooms.example.org:3478?transport=tcp`,
    );
    return z.NEVER;
  }),
);

/** The relay's part of the environment. */
export const TURN_VARIABLES = {
  PUCKROOM_TURN_URLS: serversSchema.optional(),
  PUCKROOM_TURN_SECRET: z.string().optional(),
  /** For a server that cannot reach the relay by its public name. */
  PUCKROOM_TURN_SELF_TEST_URL: serversSchema.optional(),
  PUCKROOM_RELAY_ONLY: z.stringbool('must be true or false').default(false),
};

export function turnSettings(
  env: z.output<z.ZodObject<typeof TURN_VARIABLES>>,
): TurnSettings | undefined {
  const { PUCKROOM_TURN_URLS: servers, PUCKROOM_TURN_SECRET: secret } = env;
  if (!servers || !secret) return undefined;
  const onePerHost = servers.filter(
    (server) => server === servers.find(({ host }) => host === server.host),
  );
  return { servers, secret, selfTest: env.PUCKROOM_TURN_SELF_TEST_URL ?? onePerHost };
}
