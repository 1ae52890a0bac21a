import * as x509 from '@peculiar/x509';

const DAY_MS = 86_400_000;
const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

export interface Issued {
  certificate: string;
  key: string;
  /** Signs a certificate with this one's key. */
  issue: (name: string, options?: IssueOptions) => Promise<Issued>;
}

interface IssueOptions {
  isAuthority?: boolean;
  daysLeft?: number;
}

/** A certificate authority that only tests trust. */
export const newAuthority = () => issue(null, 'Test authority', { isAuthority: true });

async function issue(
  parent: { name: string; key: CryptoKey } | null,
  name: string,
  { isAuthority = false, daysLeft = 30 }: IssueOptions = {},
): Promise<Issued> {
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const certificate = await x509.X509CertificateGenerator.create({
    subject: `CN=${name}`,
    issuer: `CN=${parent?.name ?? name}`,
    notBefore: new Date(Date.now() - 10 * DAY_MS),
    notAfter: new Date(Date.now() + daysLeft * DAY_MS),
    publicKey: keys.publicKey,
    signingKey: parent?.key ?? keys.privateKey,
    signingAlgorithm: ALGORITHM,
    extensions: isAuthority
      ? [
          new x509.BasicConstraintsExtension(true, undefined, true),
          new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign, true),
        ]
      : [new x509.SubjectAlternativeNameExtension([{ type: 'dns', value: name }])],
  });
  const key = await crypto.subtle.exportKey('pkcs8', keys.privateKey);
  return {
    certificate: `${certificate.toString('pem')}\n`,
    key: `${x509.PemConverter.encode(key, 'PRIVATE KEY')}\n`,
    issue: (child, options) => issue({ name, key: keys.privateKey }, child, options),
  };
}
