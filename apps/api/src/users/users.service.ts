import { Injectable } from '@nestjs/common';
import { PuckroomError, type CreatedUser, type CreateUserRequest } from '@puckroom/protocol';
import { LinksService } from '../auth/links.service';
import { hashPassword } from '../auth/passwords';
import { Database } from '../database/database';
import { isUniqueViolation } from '../database/outage';

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly links: LinksService,
  ) {}

  async create({ password, ...account }: CreateUserRequest, origin: string): Promise<CreatedUser> {
    const passwordHash = password === undefined ? null : await hashPassword(password);
    const { id } = await this.db.user
      .create({ data: { ...account, passwordHash } })
      .catch((error: unknown) => {
        throw isUniqueViolation(error) ? new PuckroomError('email-taken') : error;
      });
    if (passwordHash) return { id };
    return { id, invitationUrl: await this.links.issuePasswordUrl(id, origin) };
  }
}
