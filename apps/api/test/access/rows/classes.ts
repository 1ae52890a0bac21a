import { OWNER_AND_ADMIN, STAFF, type RouteRow } from '../table';

const named = { name: 'Ada Obi' };

function ofClass(route: string, body?: object): RouteRow {
  async function request({ lesson: { teacher } }) {
    const { id } = await teacher.post('/api/classes', { name: '9B' });
    const { students } = await teacher.post(`/api/classes/${id}/students`, named);
    return { params: { id, studentId: students[0].id }, body };
  }
  return { route, outcomes: OWNER_AND_ADMIN, request };
}

function ofLesson(route: string, body?: (seatId: string) => object): RouteRow {
  async function request({ school, seatId }) {
    const { lessonId } = await school.db.seat.findUnique({ where: { id: seatId } });
    return { params: { id: lessonId }, body: body?.(seatId) };
  }
  return { route, outcomes: OWNER_AND_ADMIN, request };
}

export const routes: RouteRow[] = [
  { route: 'GET /api/classes', outcomes: STAFF },
  { route: 'POST /api/classes', outcomes: STAFF, request: () => ({ body: { name: '9B' } }) },
  ofClass('GET /api/classes/:id'),
  ofClass('PATCH /api/classes/:id', { name: '10B' }),
  ofClass('DELETE /api/classes/:id'),
  ofClass('POST /api/classes/:id/import', { students: [named] }),
  ofClass('POST /api/classes/:id/students', named),
  ofClass('PATCH /api/classes/:id/students/:studentId', named),
  ofClass('DELETE /api/classes/:id/students/:studentId'),
  ofClass('GET /api/classes/:id/leaderboard'),

  { route: 'GET /api/lessons', outcomes: STAFF },
  ofLesson('GET /api/lessons/:id'),
  ofLesson('DELETE /api/lessons/:id'),
  ofLesson('GET /api/lessons/:id/chat'),
  ofLesson('POST /api/lessons/:id/end'),
  ofLesson('POST /api/lessons/:id/matches', (seatId) => ({ seatIds: [seatId], studentId: null })),
];
