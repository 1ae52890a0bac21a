import type { IncomingMessage } from 'node:http';
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { Inject, Injectable } from '@nestjs/common';
import proxyAddr from 'proxy-addr';
import { SETTINGS, type Settings } from '../settings/settings';

const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/;
const ANY_HOST = /^(0\.0\.0\.0|::)$/;
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|tun|utun|tailscale|vEthernet)/;

/** Where a request came from, and the address at which people reach this server. */
@Injectable()
export class Site {
  private readonly isTrustedProxy: (address: string, hop: number) => boolean;

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {
    this.isTrustedProxy = proxyAddr.compile(settings.trustedProxies);
  }

  /** What failures are counted by. An IPv6 client has a whole /64 to choose from. */
  clientNetwork(request: IncomingMessage): string {
    const address = proxyAddr(request, this.isTrustedProxy) as string | undefined;
    if (!address) return 'unknown';
    if (!isIPv6(address) || address.includes('.')) return address.replace(/^::ffff:/, '');
    const [head = [], tail = []] = address
      .split('::')
      .map((half) => half.split(':').filter(Boolean));
    const zeros = Array<string>(Math.max(8 - head.length - tail.length, 0)).fill('0');
    return [...head, ...zeros, ...tail].slice(0, 4).join(':');
  }

  /** A browser names the page's origin. A script names none, and has no cookies to be abused. */
  acceptsOrigin(request: IncomingMessage): boolean {
    const { origin } = request.headers;
    if (origin === undefined || origin === this.settings.publicUrl) return true;
    // The scheme is not compared: behind a proxy that is not trusted, it cannot be known.
    return URL.canParse(origin) && new URL(origin).host === this.requestedUrl(request).host;
  }

  /** The origin that the request was sent to. */
  requestedUrl(request: IncomingMessage): URL {
    const host = this.forwarded(request, 'host') ?? request.headers.host ?? '';
    const { publicUrl } = this.settings;
    if (publicUrl && new URL(publicUrl).host === host) return new URL(publicUrl);
    const scheme = this.forwarded(request, 'proto') === 'https' ? 'https' : 'http';
    const isWellFormed = /^[\w.:[\]-]+$/.test(host) && URL.canParse(`${scheme}://${host}`);
    return new URL(`${scheme}://${isWellFormed ? host : 'localhost'}`);
  }

  isFromProxy(request: IncomingMessage): boolean {
    return this.isTrustedProxy(request.socket.remoteAddress ?? '', 0);
  }

  isHttps(request: IncomingMessage): boolean {
    const { origin = '' } = request.headers;
    return this.requestedUrl(request).protocol === 'https:' || origin.startsWith('https:');
  }

  /** The origin for a link that someone else will open, on another device. */
  sharedOrigin(request: IncomingMessage): string {
    const url = this.requestedUrl(request);
    if (!this.settings.publicUrl && !LOOPBACK_HOST.test(url.hostname)) return url.origin;
    return this.lanOrigin(request.socket.localPort ?? this.settings.port);
  }

  lanOrigin(port: number): string {
    return this.originAt(port, lanAddress());
  }

  /** The origin for someone at this machine, where `localhost` is a secure context. */
  localOrigin(port: number): string {
    return this.originAt(port, 'localhost');
  }

  private originAt(port: number, whenUnbound: string): string {
    const { publicUrl, host } = this.settings;
    const name = host && !ANY_HOST.test(host) ? host : whenUnbound;
    return publicUrl ?? new URL(`http://${isIPv6(name) ? `[${name}]` : name}:${port}`).origin;
  }

  private forwarded(request: IncomingMessage, field: 'host' | 'proto'): string | undefined {
    const value = request.headers[`x-forwarded-${field}`];
    if (typeof value !== 'string') return undefined;
    if (!this.isFromProxy(request)) return undefined;
    return value.split(',')[0]?.trim();
  }
}

function lanAddress(): string {
  const candidates = Object.entries(networkInterfaces()).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => ({
        address,
        unlikely: VIRTUAL_INTERFACE.test(name) || address.startsWith('169.254.'),
      })),
  );
  return (candidates.find(({ unlikely }) => !unlikely) ?? candidates[0])?.address ?? 'localhost';
}
