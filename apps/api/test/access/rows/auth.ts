import { randomUUID } from 'node:crypto';
import { LinksService } from '../../../src/auth/links.service';
import { hashPassword } from '../../../src/auth/passwords';
import { ADMIN, everyone, STAFF, type RouteRow } from '../table';

const password = 'a long enough password';
const passwordHash = await hashPassword(password);
const account = () => ({ email: `${randomUUID()}@school.test`, name: 'Noor', role: 'teacher' });

export const routes: RouteRow[] = [
  { route: 'GET /api/health', outcomes: everyone() },
  { route: 'GET /api/health/live', outcomes: everyone() },
  { route: 'GET /api/auth/me', outcomes: STAFF },
  { route: 'POST /api/auth/logout', outcomes: everyone() },
  {
    route: 'POST /api/auth/login',
    outcomes: everyone(),
    async request({ school }) {
      const { email } = await school.db.user.create({ data: { ...account(), passwordHash } });
      return { body: { email, password } };
    },
  },
  {
    route: 'POST /api/auth/setup',
    outcomes: everyone('link-expired'),
    request: () => ({ body: { ...account(), token: 'guessed', password } }),
  },
  {
    route: 'POST /api/auth/password-link',
    outcomes: everyone(),
    async request({ school }) {
      const { id } = await school.db.user.create({ data: account() });
      const url = await school.app.get(LinksService).issuePasswordUrl(id, school.url);
      return { body: { token: url.split('#')[1], password } };
    },
  },
  { route: 'POST /api/users', outcomes: ADMIN, request: () => ({ body: account() }) },
];
