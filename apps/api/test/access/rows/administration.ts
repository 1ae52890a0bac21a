import { hashPassword } from '../../../src/auth/passwords';
import { ADMIN, everyone, STAFF, type RouteRow } from '../table';

const password = 'a long enough password';
const passwordHash = await hashPassword(password);

const onTeacher = ({ lesson }) => ({ params: { id: lesson.teacher.user.id } });
const onStudent = () => ({ body: { refs: [{ name: 'Nobody' }] } });

export const routes: RouteRow[] = [
  { route: 'GET /api/openapi.json', outcomes: everyone() },
  { route: 'GET /api/auth/oidc', outcomes: everyone() },
  { route: 'GET /api/auth/oidc/start', outcomes: everyone('not-found') },
  { route: 'GET /api/auth/oidc/callback', outcomes: everyone('not-found') },
  {
    route: 'POST /api/auth/password',
    outcomes: STAFF,
    async request({ school, browser: { user } }) {
      if (user) await school.db.user.update({ where: { id: user.id }, data: { passwordHash } });
      return { body: { currentPassword: password, password } };
    },
  },

  { route: 'GET /api/users', outcomes: ADMIN },
  {
    route: 'PATCH /api/users/:id',
    outcomes: ADMIN,
    request: (world) => ({ ...onTeacher(world), body: { role: 'admin' } }),
  },
  { route: 'DELETE /api/users/:id', outcomes: ADMIN, request: onTeacher },
  { route: 'POST /api/users/:id/password-link', outcomes: ADMIN, request: onTeacher },
  { route: 'GET /api/users/:id/sessions', outcomes: ADMIN, request: onTeacher },
  { route: 'DELETE /api/users/:id/sessions', outcomes: ADMIN, request: onTeacher },
  {
    route: 'DELETE /api/users/:id/sessions/:sessionId',
    outcomes: ADMIN,
    async request({ school, lesson }) {
      const { id } = lesson.teacher.user;
      const session = await school.db.session.findFirst({ where: { userId: id } });
      return { params: { id, sessionId: session.id } };
    },
  },

  { route: 'GET /api/policy', outcomes: STAFF },
  { route: 'PATCH /api/policy', outcomes: ADMIN, request: () => ({ body: { retentionDays: 30 } }) },
  { route: 'GET /api/overview', outcomes: ADMIN },
  { route: 'GET /api/overview/rooms', outcomes: ADMIN },
  { route: 'GET /api/audit', outcomes: ADMIN },
  {
    route: 'POST /api/student-data/search',
    outcomes: ADMIN,
    request: () => ({ body: { name: 'Sam' } }),
  },
  { route: 'POST /api/student-data/export', outcomes: ADMIN, request: onStudent },
  { route: 'POST /api/student-data/erase', outcomes: ADMIN, request: onStudent },
];
