import { PuckroomError } from '@puckroom/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withValueSwapped } from '../../test/damage';
import { disc, join, sceneOf } from '../../test/fixtures';
import { captured, readJson, readText, VERSION_1 } from '../../test/scene-files';
import { Simulation } from '../physics/simulation';
import { readSceneFile, SCENE_FILE_LIMITS, writeSceneFile } from '.';

const reference = readText(VERSION_1);

it('opens a version 1 file with all that it says, and the defaults it was written against', () => {
  expect(reference.notes).toEqual([]);
  expect(reference.scene).toMatchObject(JSON.parse(VERSION_1));
  expect(reference.scene).toMatchObject({
    pucks: [{ mass: 1, restitution: 1, friction: 0, drag: 0, rotates: true }, {}, {}],
    walls: [{ restitution: 0, friction: 0.2, spin: 0 }, {}],
  });
});

it('reads back what it writes', () => {
  expect(readText(writeSceneFile(reference.scene))).toEqual(reference);
});

const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['a byte-order mark', Buffer.from(`\ufeff${VERSION_1}`)],
  ['UTF-16', utf16(`\ufeff${VERSION_1}`)],
  ['UTF-16 with no mark', utf16(VERSION_1)],
  ['big-endian UTF-16', utf16(`\ufeff${VERSION_1}`).swap16()],
  ['Windows line endings', Buffer.from(VERSION_1.replaceAll('\n', '\r\n'))],
  ['old Mac line endings', Buffer.from(VERSION_1.replaceAll('\n', '\r'))],
  ['no-break spaces', Buffer.from(VERSION_1.replaceAll(' ', '\u00a0'))],
  ['trailing commas', Buffer.from(VERSION_1.replace(/\}(\s*[\]}])/g, '},$1'))],
  ['a comment and a prefix', Buffer.from(`// Year 9\nvar demo_capture = ${VERSION_1.trim()};\n`)],
])('reads a file saved with %s', (_, bytes) => {
  expect(readSceneFile(bytes)).toEqual(reference);
});

it('reads a Windows code page, and says that it guessed', () => {
  expect(readSceneFile(Buffer.from(VERSION_1, 'latin1'))).toEqual({
    scene: reference.scene,
    notes: [expect.stringContaining('not UTF-8')],
  });
});

it.each([
  ['单摆', 'Simplified Chinese', 'b5a5b0da'],
  ['弹簧振子的周期', 'Simplified Chinese', 'b5afbbc9d5f1d7d3b5c4d6dcc6da'],
  ['模型小球', 'Simplified Chinese', 'c4a3d0cdd0a1c7f2'],
  ['彈簧與單擺的能量', 'Traditional Chinese', 'bc75c2aebb50b3e6c25caabaafe0b671'],
  ['ばねと振り子の表', 'Japanese', '82ce82cb82c6905582e88e7182cc955c'],
  ['용수철 진자', 'Korean', 'bfebbcf6c3b620c1f8c0da'],
  ['Äpfel, l’été à 5 €', 'Western European', 'c47066656c2c206c92e974e920e020352080'],
])('reads the name %s as %s', (name, language, hex) => {
  const [head, tail] = ['{"version":1,"size":{"width":8,"height":6},"name":"', '"}'];
  const bytes = Buffer.concat([Buffer.from(head), Buffer.from(hex, 'hex'), Buffer.from(tail)]);
  expect(readSceneFile(bytes)).toMatchObject({
    scene: { name },
    notes: [expect.stringContaining(`read as ${language}.`)],
  });
});

it('keeps the accents of UTF-8 that has one damaged byte', () => {
  const bytes = Buffer.from(VERSION_1);
  bytes[VERSION_1.indexOf('Every')] = 0xe9;
  expect(readSceneFile(bytes)).toMatchObject({
    scene: { question: reference.scene.question },
    notes: [expect.stringContaining('damaged')],
  });
});

it('says when a repeated name hides a value', () => {
  const { notes } = readText(VERSION_1.replace('"mass": 2,', '"mass": 5, "mass": 2,'));
  expect(notes).toEqual(['Where a name is repeated, only its last is used: mass on line 15.']);
});

it('says which springs will run softer than written', () => {
  const scene = sceneOf({
    pucks: [disc('a', 2, 4, { mass: 0.001 }), disc('b', 4, 4)],
    springs: [join('a', 'b', { stiffness: 1e5, restLength: 2 })],
  });
  expect(readJson(scene).notes).toEqual([
    expect.stringMatching(/^1 spring is too stiff.*: a\.b\./),
  ]);
});

it.each([
  ['nothing', ' \n', 'The file is empty.'],
  ['half a file', VERSION_1.slice(0, VERSION_1.indexOf('"pins"')), 'may have been cut short'],
  ['a missing comma', VERSION_1.replace('1,', '1'), 'Line 3, column 3: a comma is missing.'],
  ['code', 'demo_capture = { "gravity": process.exit(1) }', 'column 29: “process.exit(1)” is not'],
  ['two scenes', VERSION_1 + VERSION_1, 'more follows the end of the scene'],
  ['other JSON', '{ "name": "x" }', 'neither a Puckroom scene'],
  ['a newer version', '{ "version": 2, "ropes": [] }', 'version 2, from a newer Puckroom'],
  ['a bad value', VERSION_1.replace('"mass": 2', '"mass": 1e999'), 'pucks[1].mass: must be a'],
  ['a missing field', '{ "version": 1, "name": "x" }', 'size: is missing'],
  ['a misspelt field', VERSION_1.replace('"mass"', '"mas"'), 'there is no field called "mas"'],
  ['one part for a list', '{ "version": 1, "pucks": {} }', 'pucks: must be a list'],
  ['deep nesting', '['.repeat(100_000), 'nests more than 16 levels'],
  ['too many bytes', VERSION_1.padEnd(SCENE_FILE_LIMITS.bytes), 'the limit is 4 MB'],
  ['a terminal’s codes', '{ "version": 1, "\\u001b[2J": 1 }', 'called "\ufffd[2J"'],
])('refuses %s, and says why', (_, text, message) => {
  expect(() => readText(text)).toThrow(message);
});

describe('a damaged file either runs or is refused', () => {
  const capture = JSON.stringify({
    gravity: true,
    puckMapData: { puck1: captured(1, 2, { radius_m: 0.5, color: 'red' }), puck2: captured(4, 2) },
    wallMapData: { wall1: captured(3, 0, { half_width_m: 3, angle_r: 0 }) },
    springMapData: { s1: { name: 's1', p1_name: 'puck1', p2_name: 'puck2', length_m: 1 } },
    jointMapData: { j1: { jto1_name: 'puck1', jto2_name: 'wall1' } },
  });
  const original = fc.constantFrom(VERSION_1, capture);

  function expectBothOutcomes(files) {
    const outcomes = fc.sample(files, { seed: 7, numRuns: 400 }).map((bytes) => {
      try {
        const simulation = new Simulation(readSceneFile(bytes).scene);
        simulation.step();
        const numbers = simulation.save().bodies.flatMap(({ x, y, vx, vy }) => [x, y, vx, vy]);
        return numbers.every(Number.isFinite) ? 'runs' : `not finite: ${bytes}`;
      } catch (error) {
        return error instanceof PuckroomError ? 'refused' : error;
      }
    });
    expect(new Set(outcomes)).toEqual(new Set(['runs', 'refused']));
  }

  it('when its bytes are changed', () => {
    const splice = ([text, at, cut, junk]) => {
      const [bytes, start] = [Buffer.from(text), at % text.length];
      return Buffer.concat([bytes.subarray(0, start), junk, bytes.subarray(start + cut)]);
    };
    const junk = fc.uint8Array({ maxLength: 3 });
    expectBothOutcomes(fc.tuple(original, fc.nat(), fc.nat(4), junk).map(splice));
  });

  it('when any value is swapped for another', () => {
    expectBothOutcomes(withValueSwapped(original).map((text) => Buffer.from(text)));
  });
});
