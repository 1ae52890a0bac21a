import { Inject, Injectable } from '@nestjs/common';
import { PuckroomError, type SetupRequest, type User } from '@puckroom/protocol';
import { ADVISORY_LOCKS } from '../database/advisory-locks';
import { Database } from '../database/database';
import { SETTINGS, type Settings } from '../settings/settings';
import { LinksService } from './links.service';
import { hashPassword } from './passwords';

@Injectable()
export class FirstAdminService {
  constructor(
    private readonly db: Database,
    private readonly links: LinksService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** At start-up. Returns a set-up token if there is no administrator and the settings name none. */
  async prepare(): Promise<string | undefined> {
    if (await this.db.user.count({ where: { role: 'admin' } })) return undefined;
    if (!this.settings.firstAdmin) return this.links.issueSetupToken();
    await this.createUnlessPresent({ ...this.settings.firstAdmin, name: 'Administrator' });
    return undefined;
  }

  async setUp({ token, ...account }: SetupRequest): Promise<User> {
    await this.links.find('setup', token);
    const admin = await this.createUnlessPresent(account);
    if (!admin) throw new PuckroomError('link-expired');
    return admin;
  }

  private async createUnlessPresent({ email, name, password }: Omit<SetupRequest, 'token'>) {
    const passwordHash = await hashPassword(password);
    return this.db.$transaction(async (db) => {
      await db.$executeRaw`SELECT pg_advisory_xact_lock(${ADVISORY_LOCKS.firstAdmin}::int, 0)`;
      await db.oneTimeLink.deleteMany({ where: { purpose: 'setup' } });
      if (await db.user.count({ where: { role: 'admin' } })) return null;
      return db.user.create({ data: { email, name, passwordHash, role: 'admin' } });
    });
  }
}
