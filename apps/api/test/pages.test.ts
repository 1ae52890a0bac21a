import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { openSchool } from './harness/school';

const page = (name) => `<script src="/a.js"></script><script>show("${name}")</script>`;
const hashFor = (name) => createHash('sha256').update(`show("${name}")`).digest('base64');

const folder = mkdtempSync(join(tmpdir(), 'puckroom-test-'));
const pagesDir = join(folder, 'out');
for (const [name, content] of Object.entries({
  'index.html': page('home'),
  'j/index.html': page('join'),
  'j/index.html.gz': gzipSync(page('join')),
  '404.html': page('missing'),
  '_next/static/a1b2.js': 'code()',
  '../secret.txt': 'secret',
})) {
  mkdirSync(dirname(join(pagesDir, name)), { recursive: true });
  writeFileSync(join(pagesDir, name), content);
}

const school = await openSchool({}, { pagesDir });
afterAll(async () => {
  await school.close();
  rmSync(folder, { recursive: true });
});
const fetchPage = (path, headers = {}) => school.stranger().send('GET', path, undefined, headers);

test.for([
  ['/', 200, 'home'],
  ['/j/CDF79X', 200, 'join'],
  ['/j/cdf-79x/?from=qr', 200, 'join'],
  ['/nowhere/', 404, 'missing'],
  ['/%2e%2e%2fsecret.txt', 404, 'missing'],
  ['/%00%', 404, 'missing'],
])(
  "%s is %d, with a policy that allows only that page's inline script",
  async ([path, status, name]) => {
    const answer = await fetchPage(path);
    expect(answer).toMatchObject({ status, body: page(name) });
    const policy = answer.headers.get('content-security-policy');
    expect(policy).toContain(`script-src 'self' 'sha256-${hashFor(name)}';`);
    expect(policy).not.toContain('upgrade-insecure-requests');
  },
);

test('hashed assets are cached for good, and pages are asked for again', async () => {
  expect((await fetchPage('/_next/static/a1b2.js')).headers.get('cache-control')).toContain(
    'immutable',
  );
  const { headers } = await fetchPage('/j/');
  expect([headers.get('cache-control'), headers.get('content-encoding')]).toEqual([
    'no-cache',
    'gzip',
  ]);

  const again = await fetchPage('/j/', { 'if-none-match': headers.get('etag') });
  expect([again.status, again.headers.get('content-security-policy')]).toEqual([304, null]);
});

test('a backward range does no harm, and an unknown route is a JSON error', async () => {
  expect((await fetchPage('/', { range: 'bytes=9-2' })).body).toBe(page('home'));
  expect(await fetchPage('/api/nowhere')).toMatchObject({
    status: 404,
    body: { code: 'not-found' },
  });
});

test('without the pages, the API runs and says how to build them', async () => {
  const bare = await openSchool({}, { pagesDir: join(folder, 'absent') });
  onTestFinished(bare.close);
  expect(await bare.stranger().get('/api/health')).toMatchObject({ status: 'ok' });
  expect((await bare.stranger().send('GET', '/')).body).toContain('npm start');
});

test("in development, pages and Next's socket are proxied, and seats still connect", async () => {
  const next = createServer((request, response) => response.end(`dev ${request.url}`));
  next.on('upgrade', (_request, socket) =>
    socket.end(
      'HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n',
    ),
  );
  await once(next.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void next.close());
  const dev = await openSchool({ PUCKROOM_DEV_WEB_URL: `http://127.0.0.1:${next.address().port}` });
  onTestFinished(dev.close);

  const { body, headers } = await dev.stranger().send('GET', '/j/CDF79X');
  expect(body).toBe('dev /j/');
  expect(headers.get('content-security-policy')).toContain("'unsafe-eval'");
  const upgrade = get(`${dev.url}/_next/hmr`, {
    headers: { connection: 'Upgrade', upgrade: 'websocket' },
  });
  const [response, socket] = await once(upgrade, 'upgrade');
  socket.destroy();
  expect(response.statusCode).toBe(101);
  await (await dev.lesson()).host();
});
