import { everyone, OWNER_AND_ADMIN as outcomes, STAFF, type RouteRow } from '../table';

const sending = (body) => () => ({ body });

export const routes: RouteRow[] = [
  { route: 'GET /api/rooms', outcomes: STAFF },
  { route: 'POST /api/rooms', outcomes: STAFF, request: sending({ name: 'Waves' }) },
  { route: 'GET /api/rooms/:id', outcomes },
  { route: 'PATCH /api/rooms/:id', outcomes, request: sending({ name: 'Waves' }) },
  { route: 'DELETE /api/rooms/:id', outcomes },
  { route: 'POST /api/rooms/:id/duplicate', outcomes },
  { route: 'POST /api/rooms/:id/code', outcomes },
  { route: 'POST /api/rooms/:id/host', outcomes },

  { route: 'GET /api/rooms/:id/seats', outcomes },
  { route: 'PATCH /api/rooms/:id/seats/:seatId', outcomes, request: sending({ muted: true }) },
  { route: 'DELETE /api/rooms/:id/seats/:seatId', outcomes },
  { route: 'POST /api/rooms/:id/seats/:seatId/ban', outcomes },
  {
    route: 'DELETE /api/rooms/:id/seats/:seatId/ban',
    outcomes,
    async request({ lesson, seatId }) {
      await lesson.teacher.post(`${lesson.path}/seats/${seatId}/ban`);
      return {};
    },
  },
  { route: 'GET /api/rooms/:id/bans', outcomes },
  { route: 'POST /api/rooms/:id/admit', outcomes },
  { route: 'POST /api/rooms/:id/teams', outcomes, request: sending({ count: 2 }) },

  { route: 'GET /api/rooms/:id/chat', outcomes },
  { route: 'POST /api/rooms/:id/chat', outcomes, request: sending({ text: 'Hello' }) },
  {
    route: 'DELETE /api/rooms/:id/chat/:messageId',
    outcomes,
    async request({ lesson }) {
      const { id } = await lesson.teacher.post(`${lesson.path}/chat`, { text: 'Hello' });
      return { params: { messageId: id } };
    },
  },

  {
    route: 'POST /api/join/lookup',
    outcomes: everyone(),
    request: ({ lesson }) => ({ body: { code: lesson.room.code } }),
  },
  {
    route: 'POST /api/join',
    outcomes: everyone(),
    request: ({ lesson }) => ({ body: { code: lesson.room.code, name: 'Newcomer' } }),
  },
];
