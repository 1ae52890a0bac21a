import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { checkServerIdentity, connect, type TLSSocket } from 'node:tls';
import { DAY_MS } from '../common/time';
import { about, causeOf, TIMEOUT_MS, type Finding } from './finding';

const EXPIRY_WARNING_DAYS = 14;

const name = about('Name');
const certificate = about('Certificate');

/** The public name, and then the certificate that is served under it. */
export async function examineName(publicUrl: string | undefined): Promise<Finding[]> {
  if (!publicUrl)
    return [name('warn', 'PUBLIC_URL is not set, so students must type an IP address.')];
  const { protocol, hostname, port } = new URL(publicUrl);
  const host = hostname.replace(/^\[|\]$/g, '');

  const found = await resolve(host);
  if (found.level === 'FAIL') return [found];
  if (protocol === 'https:') return [found, await examineCertificate(host, Number(port || 443))];
  return [found, certificate('warn', 'There is none: passwords cross the network unencrypted.')];
}

async function resolve(host: string): Promise<Finding> {
  try {
    const { address } = await lookup(host);
    const text = `${host} is ${address}.`;
    if (/^(127\.|::1$)/.test(address)) return name('warn', `${text} No other device can use that.`);
    if (isIP(host) || host.includes('.')) return name('ok', text);
    return name('warn', `${text} WebRTC cannot look up a short name: use the full one.`);
  } catch (error) {
    return name(
      'FAIL',
      `${host} is not in DNS (${causeOf(error)}). Add a record for this machine.`,
    );
  }
}

async function examineCertificate(host: string, port: number): Promise<Finding> {
  // A bad certificate is accepted, so that its fault can be named. Nothing is sent.
  const socket = connect({
    host,
    port,
    servername: isIP(host) ? '' : host,
    rejectUnauthorized: false,
  });
  try {
    await once(socket, 'secureConnect', { signal: AbortSignal.timeout(TIMEOUT_MS) });
    return judge(socket, host);
  } catch (error) {
    return certificate(
      'FAIL',
      `Nothing serves TLS at ${host}:${port} (${causeOf(error)}). If this machine cannot reach its own public address, open /check/ on another device.`,
    );
  } finally {
    socket.destroy();
  }
}

function judge(socket: TLSSocket, host: string): Finding {
  const served = socket.getPeerCertificate();
  const daysLeft = Math.floor((Date.parse(served.valid_to) - Date.now()) / DAY_MS);
  if (checkServerIdentity(host, served)) {
    return certificate(
      'FAIL',
      `It is not for ${host}, but for ${served.subjectaltname ?? 'no name'}.`,
    );
  }
  if (daysLeft < 0) return certificate('FAIL', `It expired on ${served.valid_to}.`);

  const text = `It is for ${host}, and has ${daysLeft} days left.`;
  if (!socket.authorized) {
    return certificate(
      'warn',
      `${text} It is self-signed, from a private authority, or lacks its chain (${String(socket.authorizationError)}). A device that does not trust it gets a warning, and no relay on port 443.`,
    );
  }
  return certificate(daysLeft < EXPIRY_WARNING_DAYS ? 'warn' : 'ok', text);
}
