import fc from 'fast-check';
import { expect, test } from 'vitest';
import { childrenOf, depthsOf, place } from './placement';

const HOST = 'host';
const DEFAULTS = { k1: 10, k: 4 };

const student = (number, ability = 'forwarder') => ({ id: `s${number}`, ability, avoids: [] });
const classOf = (size) => Array.from({ length: size }, (_, number) => student(number));

/** The depth of a full tree of this many. */
function shallowest(count, { k1, k }) {
  let depth = 0;
  for (let width = k1, held = 0; held < count; held += width, width *= k) depth += 1;
  return depth;
}

function faultsOf(layout, students, limits) {
  const faults = [];
  const depths = depthsOf(layout, HOST);
  const children = childrenOf(layout);
  const forwarders = students.filter(({ ability }) => ability === 'forwarder');
  const capacity = (id) => (id === HOST ? limits.k1 : limits.k);
  const withRoom = [HOST, ...forwarders.map(({ id }) => id)].filter(
    (id) => depths.has(id) && (children.get(id)?.length ?? 0) < capacity(id),
  );

  if (Object.keys(layout).length !== students.length) faults.push('a seat is missing or left over');
  for (const [id, own] of children) {
    if (own.length > capacity(id)) faults.push(`${id} has too many children`);
    if (id !== HOST && !forwarders.some((one) => one.id === id))
      faults.push(`${id} cannot forward`);
  }
  for (const { id, ability, avoids } of students) {
    // A walk down from the host reaches no one in a cycle, and no one under a parent who has left.
    if (layout[id] && !depths.has(id)) faults.push(`${id} is cut off from the host`);
    if (avoids.includes(layout[id])) faults.push(`${id} has a parent that it asked to leave`);
    if (ability === 'none' && layout[id]) faults.push(`${id} has no WebRTC`);
    const couldSit = ability !== 'none' && withRoom.some((parent) => !avoids.includes(parent));
    if (couldSit && !layout[id]) faults.push(`${id} is an orphan`);
  }
  // Each wish to avoid a parent can leave a place empty, and one level holds all who are pushed down.
  const placed = depths.size - 1;
  const bound = shallowest(placed, limits) + Number(students.some(({ avoids }) => avoids.length));
  if (Math.max(...depths.values()) > bound) faults.push(`deeper than ${bound}`);
  return faults;
}

test('500 seats under random churn: no cycle, no orphan, fan-out and depth within bounds', () => {
  const ability = fc.constantFrom('forwarder', 'forwarder', 'forwarder', 'leaf', 'none');
  const change = fc.record({
    kind: fc.constantFrom('leave', 'exodus', 'join', 'change', 'new-parent'),
    at: fc.nat(499),
    ability,
  });
  fc.assert(
    fc.property(
      fc.record({ k1: fc.integer({ min: 2, max: 12 }), k: fc.integer({ min: 2, max: 6 }) }),
      fc.array(ability, { minLength: 500, maxLength: 500 }),
      fc.array(change, { minLength: 25, maxLength: 25 }),
      (limits, abilities, changes) => {
        const students = abilities.map((each, number) => student(number, each));
        let layout = place(HOST, students, {}, limits);
        changes.forEach(({ kind, at, ability }, step) => {
          const index = at % students.length;
          const one = students[index];
          if (kind === 'leave') students.splice(index, 1);
          else if (kind === 'exodus') students.splice(index, 15);
          else if (kind === 'join') students.push(student(500 + step, ability));
          else if (kind === 'change') one.ability = ability;
          else if (layout[one.id]) one.avoids = [layout[one.id]];

          layout = place(HOST, students, layout, limits);
          expect(faultsOf(layout, students, limits)).toEqual([]);
        });
      },
    ),
    { seed: 6, numRuns: 20 },
  );
});

test('seven students with k1 = 2 and k = 2 sit two, four and one deep', () => {
  const depths = depthsOf(place(HOST, classOf(7), {}, { k1: 2, k: 2 }), HOST);
  expect([...depths.values()]).toEqual([0, 1, 1, 2, 2, 2, 2, 3]);
});

test('a student who leaves moves only their children and one from the bottom', () => {
  const students = classOf(500);
  const before = place(HOST, students, {}, DEFAULTS);
  for (const gone of ['s0', 's15', 's60', 's499']) {
    const after = place(
      HOST,
      students.filter(({ id }) => id !== gone),
      before,
      DEFAULTS,
    );
    const moved = Object.keys(after).filter((id) => after[id] !== before[id]);
    expect(moved.length).toBeLessThanOrEqual(DEFAULTS.k + 1);
  }
});

test('leaves beyond the host’s own children are fed by the server', () => {
  const leaves = classOf(30).map((one) => ({ ...one, ability: 'leaf' }));
  const parents = Object.values(place(HOST, leaves, {}, DEFAULTS));
  expect(parents).toEqual([...Array(10).fill(HOST), ...Array(20).fill(null)]);
});
