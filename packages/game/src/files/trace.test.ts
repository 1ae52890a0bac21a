import { expect, it } from 'vitest';
import { disc, sceneOf } from '../../test/fixtures';
import { captured, readJson, readText, VERSION_1 } from '../../test/scene-files';
import { traceCsv } from './trace';

function rowsOf(scene, seconds, every) {
  const [header, ...lines] = [...traceCsv(scene, { seconds, every })].join('').trim().split('\n');
  const columns = header.split(',');
  return lines.map((line) =>
    Object.fromEntries(line.split(',').map((cell, n) => [columns[n], n === 1 ? cell : +cell])),
  );
}

it('starts with the file’s own numbers, and ends at the time asked for', () => {
  const pucks = [disc('p', 1, 2, { angle: 100, velocity: { x: 3, y: 0 }, spin: 4, mass: 5 })];
  const rows = rowsOf(sceneOf({ pucks }), 0.3, 0.1);
  expect(rows.map(({ t }) => t)).toEqual([0, 0.1, 0.2, 0.3]);
  expect(Object.values(rows[0])).toEqual([0, 'p', 1, 2, 100, 3, 0, 4, 5]);
  expect(rows[3]).toMatchObject({ x: 1.9, angle: 101.2 });
});

it('follows a thrown puck’s parabola, also between steps', () => {
  const puck1 = captured(0, 1, { radius_m: 0.1, velocity_2d_mps: { x: 3, y: 4.9 } });
  const rows = rowsOf(readJson({ gravity: true, puckMapData: { puck1 } }).scene, 1, 0.01);
  expect(rows).toHaveLength(101);
  for (const { t, x, y, vy } of rows) {
    expect(x).toBeCloseTo(3 * t, 9);
    expect(y).toBeCloseTo(1 + 4.9 * t - 4.9 * t ** 2, 3);
    expect(vy).toBeCloseTo(4.9 - 9.8 * t, 9);
  }
});

it('shows an elastic collision with the same energy in every sample', () => {
  const pucks = [disc('a', 1, 4, { velocity: { x: 2, y: 0 } }), disc('b', 2, 4)];
  const rows = rowsOf(sceneOf({ pucks }), 0.5, 0.001);
  expect(rows.at(-1).vx).toBeCloseTo(2);
  for (let n = 0; n < rows.length; n += 2) {
    expect(rows[n].vx ** 2 + rows[n + 1].vx ** 2).toBeCloseTo(4);
  }
});

it('runs the same however often it is sampled', () => {
  const { scene } = readText(VERSION_1);
  expect(rowsOf(scene, 2, 0.004).slice(-3)).toEqual(rowsOf(scene, 2, 2).slice(-3));
});
