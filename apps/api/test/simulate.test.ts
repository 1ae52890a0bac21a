import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { privateFolder, puckroom } from './harness/command';

function capture(puck = {}) {
  const path = join(privateFolder(), 'drop.txt');
  const puck1 = { position_2d_m: { x: 1, y: 5 }, shape: 'rect', radius_m: 0.5, ...puck };
  const document = JSON.stringify({ gravity: true, puckMapData: { puck1 } });
  writeFileSync(path, `demo_capture = ${document}`);
  return path;
}

test('prints the same CSV twice, with notes apart and no name that is a formula', async () => {
  const args = ['simulate', capture({ name: '=A1' }), '--seconds', '1', '--every', '1'];
  const first = await puckroom(args).ended;
  expect(first).toEqual({
    code: 0,
    stdout:
      't,body,x,y,angle,vx,vy,omega,mass\n0,part,1,5,0,0,0,0,1.5\n1,part,1,0.1,0,0,-9.8,0,1.5\n',
    stderr: expect.stringContaining('=A1 to part'),
  });
  expect(await puckroom(args).ended).toEqual(first);
});

test.for([
  [() => [capture({ density: -1 })], 'puckMapData.puck1.density: must be a number above 0'],
  [() => [join(privateFolder(), 'absent.json')], 'there is no such file'],
  [() => [capture(), '--every', '0'], 'from 0.001 to 3600'],
])('refuses bad input in one line (%#)', async ([args, message]) => {
  const { code, stdout, stderr } = await puckroom(['simulate', ...args()]).ended;
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
});

test('stops quietly when its reader has had enough', async () => {
  const { child, ended } = puckroom([
    'simulate',
    capture(),
    '--seconds',
    '3600',
    '--every',
    '.001',
  ]);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: '' });
});
