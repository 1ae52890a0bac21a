import { CLIENT_EVENTS, STAFF_NAMESPACE } from '@puckroom/protocol';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { awkwardText } from '../harness/awkward-text';
import { Client } from '../harness/client';
import { servedRoutes } from '../harness/routes';
import { openSchool } from '../harness/school';
import { ACTORS, STAFF } from './table';

const files = Object.values(import.meta.glob('./rows/*.ts', { eager: true }));
const routes = files.flatMap((file) => file.routes ?? []);
const events = files.flatMap((file) => file.events ?? []);

const school = await openSchool();
afterAll(school.close);

/** A new room with one student, and the browser of the actor. A student also shows their token. */
async function worldFor(actor) {
  const lesson = await school.lesson();
  const device = school.stranger();
  const { seatId, token } = await lesson.ask('Sam', device);
  const browsers = {
    stranger: () => school.stranger(),
    student: () => school.stranger({ cookie: `${device.cookie}; puckroom_session=${token}` }),
    otherTeacher: () => school.teacher(),
    owner: () => lesson.teacher,
    admin: () => school.admin(),
  };
  return { school, lesson, seatId, browser: await browsers[actor]() };
}

async function asEachActor(attempt) {
  const outcomes = {};
  for (const actor of ACTORS) outcomes[actor] = await attempt(actor);
  return outcomes;
}

describe('routes', () => {
  test('the table has exactly the routes that the server has', () => {
    expect(routes.map(({ route }) => route).sort()).toEqual(servedRoutes(school.app).sort());
  });

  /** The row's own request, ready to be sent. */
  async function prepare({ route, request }, actor) {
    const [method, pattern] = route.split(' ');
    const world = await worldFor(actor);
    const { params, query, body } = (await request?.(world)) ?? {};
    const values = { id: world.lesson.room.id, seatId: world.seatId, ...params };
    const path = pattern.replace(/:(\w+)/g, (_, name) => values[name]);
    const send = (changes = {}) => {
      const search = new URLSearchParams({ ...query, ...changes.query }).toString();
      return world.browser.outcome(
        method,
        search ? `${path}?${search}` : path,
        changes.body ?? body,
      );
    };
    return { body, send };
  }

  test.for(routes)('$route', async (row) => {
    const actual = await asEachActor(async (actor) => (await prepare(row, actor)).send());
    expect(actual).toEqual(row.outcomes);
  });

  test('none fails on any value of a field in its body or its query', async () => {
    const { paths } = await school.stranger().get('/api/openapi.json');
    const values = fc.oneof({ weight: 3, arbitrary: awkwardText }, fc.jsonValue({ maxDepth: 1 }));
    const failures = [];
    let seed = 0;
    // Each of those costs a password's hash, and their fields are tried on other routes.
    for (const row of routes.filter(({ route }) => !route.includes('/auth/'))) {
      const [method, pattern] = row.route.replace(/:(\w+)/g, '{$1}').split(' ');
      const { parameters, requestBody } = paths[pattern][method.toLowerCase()];
      const { properties = {} } = requestBody?.content['application/json'].schema ?? {};
      const fields = [
        ...Object.keys(properties).map((name) => ({ in: 'body', name })),
        ...parameters.filter((parameter) => parameter.in === 'query'),
      ];
      if (fields.length === 0) continue;
      const { body, send } = await prepare(row, 'admin');
      for (const field of fields) {
        for (const value of fc.sample(values, { seed: ++seed, numRuns: 6 })) {
          const changes =
            field.in === 'body'
              ? { body: { ...body, [field.name]: value } }
              : {
                  query: {
                    [field.name]: typeof value === 'string' ? value : JSON.stringify(value),
                  },
                };
          if ((await send(changes)) === 'internal') failures.push([row.route, field.name, value]);
        }
      }
    }
    expect(seed).toBeGreaterThan(50);
    expect(failures).toEqual([]);
  });
});

describe('socket events', () => {
  test('the table has exactly the events of the protocol', () => {
    expect(events.map(({ event }) => event).sort()).toEqual(Object.keys(CLIENT_EVENTS).sort());
  });

  test.for(events)('$event', async ({ event, payload, outcomes, whileWaiting }) => {
    const lesson = await school.lesson();
    const bystander = await lesson.join('Bea');
    const host = await lesson.host();
    const send = (client, peerId) => client.send(event, payload?.({ peerId }));

    /** Whatever an outsider is answered, no one in the room may hear a thing. */
    async function unheard(attempt) {
      const count = async () => {
        await Promise.all([host.send('link:ping'), bystander.send('link:ping')]);
        return host.log.length + bystander.log.length;
      };
      const before = await count();
      const outcome = await attempt();
      expect(await count()).toBe(before);
      return outcome;
    }

    const attempts = {
      stranger: () =>
        unheard(async () => {
          const client = lesson.connect({ token: 'guessed' });
          client.socket.emit(event, payload?.({ peerId: bystander.id }));
          return (await client.next('refused')).code;
        }),
      student: async () => send(await lesson.join('Sam'), host.id),
      otherTeacher: () =>
        unheard(async () => send(await (await school.lesson()).host(), bystander.id)),
      owner: () => send(host, bystander.id),
      admin: async () => send(await lesson.host(await school.admin()), bystander.id),
    };
    expect(await asEachActor((actor) => attempts[actor]())).toEqual(outcomes);

    await lesson.set({ waitingRoom: true });
    expect(await send(await lesson.join('Wes'), host.id)).toBe(whileWaiting ? 'ok' : 'forbidden');
  });

  test('the staff namespace takes only those who are signed in', async () => {
    const actual = await asEachActor(async (actor) => {
      const { browser, lesson } = await worldFor(actor);
      const auth = actor === 'student' ? await lesson.ask('Tam') : {};
      const client = new Client(school.url + STAFF_NAMESPACE, {
        auth,
        extraHeaders: { cookie: browser.cookie },
      });
      await expect.poll(() => client.log).not.toEqual([]);
      return client.log[0].payload?.code ?? 'ok';
    });
    expect(actual).toEqual(STAFF);
  });
});
