import { Acme } from './acme';
import type { Bundle } from './bundle';
import { Edge } from './edge';
import { readSchoolFiles } from './school-files';
import { selfSigned } from './self-signed';
import type { Settings } from './settings';

const TRIAL_WARNING =
  'The certificate is self-signed, which is for a trial only. Every browser will warn about it, ' +
  'managed devices may refuse it, and the relay on port 443 will not work, so students behind a ' +
  'strict firewall get the slower WebSocket path. Put your own files in infra/tls/, or set ACME_EMAIL.';

/** Keeps the best certificate there is in the edge: the school's, or ACME's, or a self-signed one. */
export class Keeper {
  readonly acme: Acme | null;
  private readonly edge: Edge;

  constructor(private readonly settings: Settings) {
    this.acme = settings.ACME_EMAIL ? new Acme(settings) : null;
    this.edge = new Edge(settings.EDGE_DIR);
  }

  /** One round. It answers with how things stand, and a fault leaves the last certificate in use. */
  async refresh(): Promise<string[]> {
    const report: string[] = [];
    let bundle: Bundle;
    try {
      bundle = await this.use((await this.wanted()) ?? (await this.fallback()));
    } catch (error) {
      report.push((error as Error).message);
      bundle = await this.use(await this.fallback());
    }

    const { issuer, validTo } = bundle.leaf;
    const origin = issuer.replaceAll('\n', ', ');
    report.push(`Serving ${this.settings.PUCKROOM_DOMAIN} until ${validTo}, issued by ${origin}.`);
    return bundle.isSelfSigned ? [...report, TRIAL_WARNING] : report;
  }

  private async wanted(): Promise<Bundle | null> {
    const own = this.schoolFiles();
    if (own || !this.acme) return own;
    // The authority's challenge comes in through the edge.
    if (await this.edge.isRunning()) await this.acme.renewIfDue();
    return this.acme.bundle;
  }

  private schoolFiles(): Bundle | null {
    try {
      return readSchoolFiles(this.settings.TLS_DIR, this.settings.PUCKROOM_DOMAIN);
    } catch (cause) {
      throw new Error(`infra/tls/ is not in use. ${(cause as Error).message}`, { cause });
    }
  }

  private async fallback(): Promise<Bundle> {
    const { PUCKROOM_DOMAIN } = this.settings;
    const current = this.edge.bundle;
    const isUsable =
      current?.covers(PUCKROOM_DOMAIN) && !(current.isSelfSigned && current.isDueForRenewal);
    return isUsable && current ? current : selfSigned(PUCKROOM_DOMAIN);
  }

  private async use(bundle: Bundle): Promise<Bundle> {
    if (bundle.pem !== this.edge.bundle?.pem) await this.edge.install(bundle);
    return bundle;
  }
}
