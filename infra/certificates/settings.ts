import { directory } from 'acme-client';
import * as z from 'zod';

const HOST_NAME = /^(?=.{1,253}$)[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/;

const schema = z.object({
  PUCKROOM_DOMAIN: z
    .string('must be set')
    .toLowerCase()
    .regex(HOST_NAME, 'must be a name such as rooms.example.org, with no https:// and no port'),
  ACME_EMAIL: z.email('must be an email address').optional(),
  ACME_DIRECTORY: z.url('must be a URL').default(directory.letsencrypt.production),
  /** The school's own files. */
  TLS_DIR: z.string().default('/etc/puckroom/tls'),
  /** Shared with the edge: the certificate in use, and the socket that loads a new one. */
  EDGE_DIR: z.string().default('/var/lib/puckroom/edge'),
});
export type Settings = z.infer<typeof schema>;

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  // Compose passes a setting that .env leaves out as an empty string.
  const given = Object.entries(env).filter(([, value]) => value !== '');
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  if (data) return data;
  throw new Error(error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join(' '));
}
