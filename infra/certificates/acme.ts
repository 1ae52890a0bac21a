import { Client, crypto as acmeCrypto } from 'acme-client';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Bundle, writePrivately } from './bundle';
import type { Settings } from './settings';

/** Let's Encrypt allows a name five failed validations an hour. */
const RETRY_AFTER_MS = 15 * 60_000;

/** Gets a certificate from an ACME authority by the HTTP challenge, and keeps it renewed. */
export class Acme {
  /** What to answer, by request path, while the authority checks that the name is ours. */
  readonly challenges = new Map<string, string>();
  private readonly filePrefix: string;
  private retryAtMs = 0;

  constructor(private readonly settings: Settings) {
    // By authority, so that moving from a staging one to the real one starts afresh.
    const authority = createHash('sha256').update(settings.ACME_DIRECTORY).digest('hex');
    this.filePrefix = path.join(settings.EDGE_DIR, `acme-${authority.slice(0, 8)}`);
  }

  /** The last certificate obtained for this name. */
  get bundle(): Bundle | null {
    const bundle = Bundle.read(`${this.filePrefix}.pem`);
    return bundle?.covers(this.settings.PUCKROOM_DOMAIN) ? bundle : null;
  }

  async renewIfDue(): Promise<void> {
    if (this.bundle?.isDueForRenewal === false || Date.now() < this.retryAtMs) return;
    try {
      (await this.order()).write(`${this.filePrefix}.pem`);
    } catch (cause) {
      this.retryAtMs = Date.now() + RETRY_AFTER_MS;
      throw new Error(
        `ACME gave no certificate: ${(cause as Error).message}. Check that the internet reaches ` +
          `port 80 of ${this.settings.PUCKROOM_DOMAIN}. The next try is in 15 minutes.`,
        { cause },
      );
    }
  }

  private async order(): Promise<Bundle> {
    const { ACME_DIRECTORY, ACME_EMAIL, PUCKROOM_DOMAIN } = this.settings;
    const accountKey = await this.accountKey();
    const client = new Client({ directoryUrl: ACME_DIRECTORY, accountKey });
    const [key, csr] = await acmeCrypto.createCsr(
      { altNames: [PUCKROOM_DOMAIN] },
      await acmeCrypto.createPrivateEcdsaKey(),
    );
    const chain = await client.auto({
      csr,
      email: ACME_EMAIL,
      termsOfServiceAgreed: true,
      challengePriority: ['http-01'],
      // Behind NAT, a server often cannot reach its own public address although the world can.
      skipChallengeVerification: true,
      challengeCreateFn: async (_, { token }, answer) => {
        this.challenges.set(`/.well-known/acme-challenge/${token}`, answer);
      },
      challengeRemoveFn: async () => this.challenges.clear(),
    });
    return new Bundle(chain, key.toString());
  }

  private async accountKey(): Promise<Buffer> {
    const file = `${this.filePrefix}-account.key`;
    if (!existsSync(file)) writePrivately(file, await acmeCrypto.createPrivateEcdsaKey());
    return readFileSync(file);
  }
}
