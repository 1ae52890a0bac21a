import { LIBRARY_LIMITS, parseScene, SCENE_LIMITS } from '@puckroom/protocol';
import { afterAll, expect, test } from 'vitest';
import { openSchool } from './harness/school';

const school = await openSchool();
afterAll(school.close);

const sceneOf = (name, parts = {}) => ({
  version: 1,
  name,
  size: { width: 8, height: 6 },
  ...parts,
});
const save = (teacher, name) => teacher.post('/api/scenes', { scene: sceneOf(name) });
const namesIn = ({ items }) => items.map(({ scene }) => scene.name);

test('a shared scene can be read and copied by colleagues, and changed only by its author', async () => {
  const [author, colleague] = [await school.teacher('Ada Obi'), await school.teacher()];
  const path = `/api/scenes/${(await save(author, 'Cradle')).id}`;
  const shelf = (teacher) => teacher.get('/api/scenes?shelf=shared');
  expect(namesIn(await shelf(colleague))).toEqual([]);

  await author.patch(path, { shared: true });
  expect((await shelf(colleague)).items).toMatchObject([{ author: { name: 'Ada Obi' } }]);
  expect(namesIn(await shelf(author))).toEqual([]);
  expect(await colleague.outcome('PATCH', path, { name: 'Mine' })).toBe('not-found');
  expect(await colleague.outcome('DELETE', path)).toBe('not-found');
  expect(await school.stranger().outcome('GET', path)).toBe('signed-out');
  expect(await colleague.post(`${path}/copy`)).toMatchObject({ shared: false });

  await author.patch(path, { shared: false });
  expect(await colleague.outcome('GET', path)).toBe('not-found');
  await author.delete(path);
  expect(namesIn(await colleague.get('/api/scenes'))).toEqual(['Cradle']);
});

test('scenes are renamed, replaced, copied, paged and searched', async () => {
  const teacher = await school.teacher();
  const [first, second] = [await save(teacher, 'One'), await save(teacher, 'Two')];
  await teacher.patch(`/api/scenes/${first.id}`, { name: '100% elastic' });
  const scene = sceneOf('Moon', { gravity: { x: 0, y: -1.62 } });
  await teacher.patch(`/api/scenes/${second.id}`, { scene });
  expect(await teacher.post(`/api/scenes/${second.id}/copy`)).toMatchObject({
    scene: { gravity: scene.gravity },
  });

  const page = await teacher.get('/api/scenes?limit=2');
  expect(namesIn(page)).toEqual(['Moon (copy)', 'Moon']);
  expect(namesIn(await teacher.get(`/api/scenes?cursor=${page.next}`))).toEqual(['100% elastic']);
  expect(namesIn(await teacher.get('/api/scenes?search=%25'))).toEqual(['100% elastic']);
});

test('a scene with the most of every part comes back digit for digit', async () => {
  const long = 0.1 + 0.2;
  const point = { x: long, y: -long };
  const id = (list, n) => `${list}${n}`.padEnd(40, 'x');
  const ends = { a: { body: id('pucks', 0), at: point }, b: { body: id('pins', 0), at: point } };
  const solid = { position: point, angle: long, spin: long, friction: long, filter: {} };
  const parts = {
    pucks: { ...solid, shape: { kind: 'circle', radius: long }, mass: long, velocity: point },
    pins: { position: point, drive: { swing: point, period: long } },
    walls: { ...solid, width: long, height: long },
    springs: { ...ends, stiffness: long, restLength: long, damping: long, drag: long },
    rods: { ...ends, length: long },
    hinges: ends,
  };
  const lists = Object.entries(parts).map(([list, part]) => [
    list,
    Array.from({ length: SCENE_LIMITS[list] }, (_, n) => ({ ...part, id: id(list, n) })),
  ]);
  const scene = parseScene(sceneOf('Everything', Object.fromEntries(lists)));
  const teacher = await school.teacher();
  const saved = await teacher.post('/api/scenes', { scene });
  expect((await teacher.get(`/api/scenes/${saved.id}`)).scene).toEqual(scene);
});

test('a broken scene is refused with its field, and a full library with what to do', async () => {
  const teacher = await school.teacher();
  await expect(
    teacher.post('/api/scenes', { scene: sceneOf('Heavy', { gravity: { x: 0, y: -99 } }) }),
  ).rejects.toThrow('scene.gravity.y: must be a number from -50 to 50');

  const row = { teacherId: teacher.user.id, name: 'Old', document: JSON.stringify(sceneOf('Old')) };
  await school.db.savedScene.createMany({ data: Array(LIBRARY_LIMITS.scenesPerTeacher).fill(row) });
  await expect(save(teacher, 'One more')).rejects.toThrow('Delete an old one first');
});
