import { OWNER_AND_ADMIN, STAFF, type RouteRow } from '../table';

const scene = { version: 1, name: 'Empty', size: { width: 8, height: 6 } };

/** A scene that is not shared. What sharing opens up is in `scenes.test.ts`. */
function ofScene(route: string, body?: object): RouteRow {
  async function request({ lesson: { teacher } }) {
    const { id } = await teacher.post('/api/scenes', { scene });
    return { params: { id }, body };
  }
  return { route, outcomes: OWNER_AND_ADMIN, request };
}

export const routes: RouteRow[] = [
  { route: 'GET /api/scenes', outcomes: STAFF },
  { route: 'POST /api/scenes', outcomes: STAFF, request: () => ({ body: { scene } }) },
  ofScene('GET /api/scenes/:id'),
  ofScene('POST /api/scenes/:id/copy'),
  ofScene('PATCH /api/scenes/:id', { name: 'Still empty' }),
  ofScene('DELETE /api/scenes/:id'),
];
