import { Body, Controller, HttpStatus, Post } from '@nestjs/common';
import {
  createdUserSchema,
  createUserRequestSchema,
  type CreatedUser,
  type CreateUserRequest,
} from '@puckroom/protocol';
import { AdminOnly } from '../auth/access';
import { Answers } from '../http/answers';
import { SharedOrigin } from '../http/shared-origin';
import { UsersService } from './users.service';

@Controller('api/users')
@AdminOnly()
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  @Answers(createdUserSchema, HttpStatus.CREATED)
  create(
    @Body({ schema: createUserRequestSchema }) body: CreateUserRequest,
    @SharedOrigin() origin: string,
  ): Promise<CreatedUser> {
    return this.users.create(body, origin);
  }
}
