import { X509Certificate } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { isIP } from 'node:net';

/** A certificate, its chain and its key as one PEM text, which is how HAProxy takes them. */
export class Bundle {
  readonly pem: string;
  readonly leaf: X509Certificate;

  constructor(...parts: string[]) {
    // An empty line would end the command that hands the text to HAProxy.
    this.pem = `${parts.join('\n').trim()}\n`.replace(/\s*\n\s*/g, '\n');
    this.leaf = new X509Certificate(this.pem);
  }

  static read(file: string): Bundle | null {
    return existsSync(file) ? new Bundle(readFileSync(file, 'utf8')) : null;
  }

  write(file: string): void {
    writePrivately(file, this.pem);
  }

  /** As a browser judges it: the common name does not count. */
  covers(domain: string): boolean {
    const match = isIP(domain)
      ? this.leaf.checkIP(domain)
      : this.leaf.checkHost(domain, { subject: 'never' });
    return match !== undefined;
  }

  get isSelfSigned(): boolean {
    return this.leaf.verify(this.leaf.publicKey);
  }

  get expiresAtMs(): number {
    return Date.parse(this.leaf.validTo);
  }

  /** With a third of its life left, however long the authority makes that. */
  get isDueForRenewal(): boolean {
    const lifetimeMs = this.expiresAtMs - Date.parse(this.leaf.validFrom);
    return Date.now() > this.expiresAtMs - lifetimeMs / 3;
  }
}

/** In one step, so that an edge that is just starting never reads half a file. */
export function writePrivately(file: string, content: string | Buffer): void {
  writeFileSync(`${file}.new`, content, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}
