import { Injectable } from '@nestjs/common';
import {
  PuckroomError,
  type Account,
  type AccountsQuery,
  type CreatedUser,
  type CreateUserRequest,
  type Page,
  type PasswordLink,
  type UpdateUserRequest,
} from '@puckroom/protocol';
import { LinksService } from '../auth/links.service';
import { hashPassword } from '../auth/passwords';
import { SessionsService } from '../auth/sessions.service';
import { containing } from '../common/search';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { Database } from '../database/database';
import { isUniqueViolation } from '../database/outage';
import type { Prisma } from '../generated/prisma/client';
import { toPage } from '../http/paging';
import { RoomsService } from '../rooms/rooms.service';
import { accountDetails, toAccount } from './accounts';

/** One who was only invited does not count: the invitation may never be opened. */
const WORKING_ADMIN: Prisma.UserWhereInput = {
  role: 'admin',
  disabled: false,
  OR: [{ passwordHash: { not: null } }, { oidcSubject: { not: null } }],
};

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly links: LinksService,
    private readonly sessions: SessionsService,
    private readonly rooms: RoomsService,
  ) {}

  async list({ cursor, limit, search }: AccountsQuery): Promise<Page<Account>> {
    const users = await this.db.user.findMany({
      where: {
        email: { gt: cursor },
        OR: search ? [{ email: containing(search) }, { name: containing(search) }] : undefined,
      },
      orderBy: { email: 'asc' },
      take: limit + 1,
      include: accountDetails(),
    });
    return toPage(users, limit, ({ email }) => email, toAccount);
  }

  async get(id: string): Promise<Account> {
    const user = await this.db.user.findUnique({ where: { id }, include: accountDetails() });
    if (!user) throw new PuckroomError('not-found');
    return toAccount(user);
  }

  async create({ password, ...account }: CreateUserRequest, origin: string): Promise<CreatedUser> {
    const passwordHash = password === undefined ? null : await hashPassword(password);
    const { id } = await this.db.user
      .create({ data: { ...account, passwordHash } })
      .catch(refuseTakenEmail);
    if (passwordHash) return { id };
    return { id, invitationUrl: await this.links.issuePasswordUrl(id, origin) };
  }

  async update(id: string, { linked, ...fields }: UpdateUserRequest): Promise<Account> {
    const unlink = linked === false ? { oidcIssuer: null, oidcSubject: null } : {};
    const before = await this.change(id, { ...fields, ...unlink }).catch(refuseTakenEmail);
    if (fields.disabled) await this.shutOut(id);
    // A socket keeps the rights that it had when it connected.
    else if (fields.role && fields.role !== before.role) await this.sessions.revoke({ userId: id });
    return this.get(id);
  }

  /** Their rooms, classes and lessons go with them. */
  async delete(id: string): Promise<void> {
    await this.change(id, { disabled: true });
    await this.shutOut(id);
    await this.db.user.deleteMany({ where: { id } });
  }

  async issuePasswordLink(id: string, origin: string): Promise<PasswordLink> {
    const { disabled } = await this.get(id);
    if (disabled) throw new PuckroomError('forbidden', 'Enable this account first.');
    return { url: await this.links.issuePasswordUrl(id, origin) };
  }

  /** Returns the user as they were. One change at a time, or two could each remove the other. */
  private change(id: string, data: Prisma.UserUpdateInput) {
    return this.db.$transaction(async (db) => {
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.accounts}::int, 0)`;
      const before = await db.user.findUnique({ where: { id } });
      if (!before) throw new PuckroomError('not-found');
      const hasAdmin = async () => (await db.user.count({ where: WORKING_ADMIN })) > 0;
      const hadAdmin = await hasAdmin();
      await db.user.update({ where: { id }, data });
      if (hadAdmin && !(await hasAdmin())) throw new PuckroomError('last-admin');
      return before;
    });
  }

  /** Their rooms are closed too, so that no class carries on with nobody watching. */
  private async shutOut(userId: string): Promise<void> {
    await this.db.oneTimeLink.deleteMany({ where: { userId } });
    await this.sessions.revoke({ userId });
    await this.rooms.updateEach({ teacherId: userId, closed: false }, { closed: true });
  }
}

function refuseTakenEmail(error: unknown): never {
  throw isUniqueViolation(error) ? new PuckroomError('email-taken') : error;
}
