import { afterAll, expect, test } from 'vitest';
import { servedRoutes } from '../harness/routes';
import { openSchool } from '../harness/school';

const school = await openSchool();
afterAll(school.close);
const document = await school.stranger().get('/api/openapi.json');

const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    route: `${method.toUpperCase()} ${path.replace(/{(\w+)}/g, ':$1')}`,
    ...operation,
  })),
);

test('has exactly the routes that the server has', () => {
  expect(operations.map(({ route }) => route).sort()).toEqual(servedRoutes(school.app).sort());
});

test.for(operations)(
  '$route has its parameters and its answer',
  ({ route, parameters, responses }) => {
    const inPath = parameters.filter((each) => each.in === 'path').map(({ name }) => `:${name}`);
    expect(inPath.sort()).toEqual((route.match(/:\w+/g) ?? []).sort());

    const [status, answer] = Object.entries(responses)[0];
    if (status !== '204' && status !== '302')
      expect(Object.values(answer.content)[0].schema).toBeDefined();
  },
);

test('takes limits from the schemas, and says who may call', () => {
  const find = (route) => operations.find((operation) => operation.route === route);
  expect(find('POST /api/rooms').requestBody.content['application/json'].schema).toMatchObject({
    required: ['name'],
    properties: { capacity: { type: 'integer', minimum: 1, maximum: 500 } },
  });
  expect(find('POST /api/join').security).toEqual([]);
  expect(find('GET /api/users')['x-access']).toBe('admin');
  expect(document.security).toEqual([{ session: [] }]);
});
