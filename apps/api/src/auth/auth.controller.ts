import { Body, Controller, Get, HttpStatus, Post, Res } from '@nestjs/common';
import {
  changePasswordRequestSchema,
  loginRequestSchema,
  passwordLinkRequestSchema,
  setupRequestSchema,
  userSchema,
  type ChangePasswordRequest,
  type LoginRequest,
  type PasswordLinkRequest,
  type SetupRequest,
  type User,
} from '@puckroom/protocol';
import type { Response } from 'express';
import { Answers, AnswersNothing } from '../http/answers';
import { Site } from '../http/site';
import { Public, SignedIn, SignInAttempt, type Caller } from './access';
import { CredentialsService } from './credentials.service';
import { FirstAdminService } from './first-admin.service';
import { SessionsService, toUser } from './sessions.service';

@Controller('api/auth')
export class AuthController {
  constructor(
    private readonly credentials: CredentialsService,
    private readonly firstAdmin: FirstAdminService,
    private readonly sessions: SessionsService,
    private readonly site: Site,
  ) {}

  @Post('login')
  @SignInAttempt()
  @Public()
  @Answers(userSchema)
  async login(
    @Body({ schema: loginRequestSchema }) body: LoginRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<User> {
    const user = await this.credentials.verify(body, this.site.clientNetwork(response.req));
    return this.sessions.signIn(user, response);
  }

  /** Public, so that signing out of a session that has expired is not an error. */
  @Post('logout')
  @Public()
  @AnswersNothing()
  logout(@Res({ passthrough: true }) response: Response): Promise<void> {
    return this.sessions.signOut(response);
  }

  @Get('me')
  @Answers(userSchema)
  me(@SignedIn() caller: Caller): User {
    return toUser(caller);
  }

  @Post('setup')
  @SignInAttempt()
  @Public()
  @Answers(userSchema, HttpStatus.CREATED)
  async setUp(
    @Body({ schema: setupRequestSchema }) body: SetupRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<User> {
    return this.sessions.signIn(await this.firstAdmin.setUp(body), response);
  }

  @Post('password')
  @SignInAttempt()
  @AnswersNothing()
  changePassword(
    @SignedIn() caller: Caller,
    @Body({ schema: changePasswordRequestSchema }) body: ChangePasswordRequest,
  ): Promise<void> {
    return this.credentials.changePassword(caller, body);
  }

  @Post('password-link')
  @SignInAttempt()
  @Public()
  @Answers(userSchema)
  async setPassword(
    @Body({ schema: passwordLinkRequestSchema }) body: PasswordLinkRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<User> {
    return this.sessions.signIn(await this.credentials.setPasswordByLink(body), response);
  }
}
