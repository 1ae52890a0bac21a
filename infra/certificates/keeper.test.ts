import { createPrivateKey, X509Certificate } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { Keeper } from './keeper';
import { readSettings } from './settings';
import { newAuthority } from './test/authority';

const DOMAIN = 'rooms.school.test';
const root = await newAuthority();
const middle = await root.issue('Intermediate', { isAuthority: true });
const site = await middle.issue(DOMAIN);
const older = await middle.issue(DOMAIN, { daysLeft: 2 });
const expired = await middle.issue(DOMAIN, { daysLeft: -1 });
const elsewhere = await middle.issue('mail.school.test');
const wildcard = await middle.issue('*.school.test');

const expected = site.certificate + middle.certificate + site.key;
const der = (pem) => new X509Certificate(pem).raw;
const siteKey = createPrivateKey(site.key);

let folder;
beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'puckroom-certificates-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

async function refresh(files, domain = DOMAIN) {
  const TLS_DIR = path.join(folder, 'tls');
  rmSync(TLS_DIR, { recursive: true, force: true });
  mkdirSync(TLS_DIR);
  for (const [name, content] of Object.entries(files)) {
    if (content.linkTo) symlinkSync(content.linkTo, path.join(TLS_DIR, name));
    else writeFileSync(path.join(TLS_DIR, name), content);
  }
  const keeper = new Keeper(readSettings({ PUCKROOM_DOMAIN: domain, TLS_DIR, EDGE_DIR: folder }));
  const report = (await keeper.refresh()).join('\n');
  return { report, served: readFileSync(path.join(folder, 'site.pem'), 'utf8') };
}

describe('with no certificate given', () => {
  it('makes one, keeps it, and says what that breaks', async () => {
    const first = await refresh({});
    expect(new X509Certificate(first.served).checkHost(DOMAIN)).toBe(DOMAIN);
    expect(first.report).toMatch(/self-signed.*relay on port 443 will not work/);
    expect((await refresh({})).served).toBe(first.served);
  });

  it('makes another when the name changes, even to an address', async () => {
    await refresh({});
    const { served } = await refresh({}, '192.0.2.7');
    expect(new X509Certificate(served).checkIP('192.0.2.7')).toBe('192.0.2.7');
  });
});

describe("the school's own files", () => {
  it.each([
    [
      'as certbot names them',
      { 'fullchain.pem': site.certificate + middle.certificate, 'privkey.pem': site.key },
    ],
    [
      'as one file, in reverse',
      { all: site.key + root.certificate + middle.certificate + site.certificate },
    ],
    [
      'with Windows line ends and a byte-order mark',
      { 'a.txt': `\uFEFF${expected.replaceAll('\n', '\r\n')}` },
    ],
    ['as UTF-16', { 'a.pem': Buffer.from(`\uFEFF${expected}`, 'utf16le') }],
    [
      'with notes around them',
      { 'a.pem': `Bag Attributes\n\n${expected}`, README: 'From the authority' },
    ],
    ["beside last year's", { '2025.pem': older.certificate + older.key, '2026.pem': expected }],
    [
      'as DER',
      {
        'a.cer': der(site.certificate),
        'ca.cer': der(middle.certificate),
        'a.key': siteKey.export({ type: 'sec1', format: 'der' }),
      },
    ],
  ])('are served in order when given %s', async (_, files) => {
    const { served, report } = await refresh(files);
    expect(served).toBe(expected);
    expect(report).toMatch(/^Serving .* issued by CN=Intermediate\.$/);
  });

  it('may hold a wildcard certificate', async () => {
    const { served } = await refresh({ 'a.pem': wildcard.certificate + wildcard.key });
    expect(served).toBe(wildcard.certificate + wildcard.key);
  });

  const locked = siteKey.export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: 'x',
  });
  it.each([
    ['no private key', { a: site.certificate }],
    ['no certificate that matches', { a: site.certificate + older.key }],
    [`not for ${DOMAIN}`, { a: elsewhere.certificate + elsewhere.key }],
    ['expired on', { a: expired.certificate + expired.key }],
    ['a.key has a passphrase', { a: site.certificate, 'a.key': locked }],
    ['a.pem is cut short', { 'a.pem': site.certificate.slice(0, 200) }],
    [
      'a.pem is cut short',
      { 'a.pem': site.key + site.certificate + middle.certificate.slice(0, 200) },
    ],
    ['openssl pkcs12', { 'a.pfx': Buffer.from('30820a0002010330', 'hex') }],
    ['a.pem is a link', { 'a.pem': { linkTo: '../../archive/cert1.pem' } }],
  ])('leave the last good certificate in use, and say "%s"', async (problem, files) => {
    await refresh({ good: expected });
    const { served, report } = await refresh(files);
    expect(report).toContain(problem);
    expect(served).toBe(expected);
  });
});

it('names a setting that is wrong', () => {
  expect(() => readSettings({ PUCKROOM_DOMAIN: 'https://rooms.test' })).toThrow(
    /^PUCKROOM_DOMAIN must be a name/,
  );
});
