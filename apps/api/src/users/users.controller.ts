import { Body, Controller, Delete, Get, HttpStatus, Patch, Post, Query } from '@nestjs/common';
import {
  accountSchema,
  accountsQuerySchema,
  createdUserSchema,
  createUserRequestSchema,
  pageSchema,
  passwordLinkSchema,
  updateUserRequestSchema,
  type Account,
  type AccountsQuery,
  type CreatedUser,
  type CreateUserRequest,
  type Page,
  type PasswordLink,
  type UpdateUserRequest,
} from '@puckroom/protocol';
import { AdminOnly } from '../auth/access';
import { Answers, AnswersNothing } from '../http/answers';
import { IdParam } from '../http/id-param';
import { SharedOrigin } from '../http/shared-origin';
import { UsersService } from './users.service';

@Controller('api/users')
@AdminOnly()
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @Answers(pageSchema(accountSchema))
  list(@Query({ schema: accountsQuerySchema }) query: AccountsQuery): Promise<Page<Account>> {
    return this.users.list(query);
  }

  @Post()
  @Answers(createdUserSchema, HttpStatus.CREATED)
  create(
    @Body({ schema: createUserRequestSchema }) body: CreateUserRequest,
    @SharedOrigin() origin: string,
  ): Promise<CreatedUser> {
    return this.users.create(body, origin);
  }

  @Patch(':id')
  @Answers(accountSchema)
  update(
    @IdParam() id: string,
    @Body({ schema: updateUserRequestSchema }) body: UpdateUserRequest,
  ): Promise<Account> {
    return this.users.update(id, body);
  }

  @Delete(':id')
  @AnswersNothing()
  delete(@IdParam() id: string): Promise<void> {
    return this.users.delete(id);
  }

  @Post(':id/password-link')
  @Answers(passwordLinkSchema, HttpStatus.CREATED)
  issuePasswordLink(@IdParam() id: string, @SharedOrigin() origin: string): Promise<PasswordLink> {
    return this.users.issuePasswordLink(id, origin);
  }
}
