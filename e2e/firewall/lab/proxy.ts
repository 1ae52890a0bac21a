import type { Network } from './network';

export const PROXY_PORTS = {
  /** Passes any CONNECT to port 443, unread. */
  tunnel: 3128,
  /** Opens TLS, and passes HTTP and WebSocket. */
  inspecting: 3129,
  /** Opens TLS, and passes only HTTP. */
  httpOnly: 3130,
} as const;

export type ProxyKind = keyof typeof PROXY_PORTS;

/** A school's web filter: Squid, which signs its forged certificates with the lab's authority. */
export async function startProxy(network: Network): Promise<void> {
  const { certificate, key } = network.authority;
  const signer = network.write('squid/signer.pem', certificate + key);
  const ports = Object.entries(PROXY_PORTS).map(
    ([name, port]) =>
      `http_port ${port} name=${name} ${name === 'tunnel' ? '' : `ssl-bump tls-cert=${signer}`}`,
  );
  const configuration = network.write(
    'squid/squid.conf',
    `${ports.join('\n')}
     acl https port 443
     acl inspecting myportname inspecting
     http_access allow https
     http_access deny all
     ssl_bump bump all
     http_upgrade_request_protocols websocket allow inspecting
     tls_outgoing_options cafile=${network.authorityFile}
     sslcrtd_program /usr/lib/squid/security_file_certgen
     sslcrtd_children 1 startup=1
     visible_hostname proxy
     max_filedescriptors 4096
     cache deny all
     access_log none
     cache_log /dev/null
     pid_filename none
     pinger_enable off
    `,
  );
  const { proxy } = network.machines;
  proxy.start(['squid', '-N', '-d', '1', '-f', configuration]);
  await proxy.listensOn(PROXY_PORTS.httpOnly);
}
