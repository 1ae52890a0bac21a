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
import { hashToken } from '../common/tokens';
import { Answers, AnswersNothing } from '../http/answers';
import { Site } from '../http/site';
import { TokenGate } from '../limits/token-gate';
import { Public, SignedIn, SignInAttempt, type Caller } from './access';
import { CredentialsService } from './credentials.service';
import { FirstAdminService } from './first-admin.service';
import { KnownDevices } from './known-devices';
import { SessionsService, toUser } from './sessions.service';

@Controller('api/auth')
export class AuthController {
  constructor(
    private readonly credentials: CredentialsService,
    private readonly firstAdmin: FirstAdminService,
    private readonly devices: KnownDevices,
    private readonly gate: TokenGate,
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
    const network = this.site.clientNetwork(response.req);
    const deviceMark = await this.devices.markOf(response.req, body.email);
    return this.signIn(await this.credentials.verify(body, network, deviceMark), response);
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
    const setUp = () => this.firstAdmin.setUp(body);
    return this.signIn(await this.gate.pass(response.req, hashToken(body.token), setUp), response);
  }

  @Post('password')
  @SignInAttempt()
  @AnswersNothing()
  async changePassword(
    @SignedIn() caller: Caller,
    @Body({ schema: changePasswordRequestSchema }) body: ChangePasswordRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    await this.credentials.changePassword(caller, body);
    await this.devices.remember(response, caller.email);
  }

  @Post('password-link')
  @SignInAttempt()
  @Public()
  @Answers(userSchema)
  async setPassword(
    @Body({ schema: passwordLinkRequestSchema }) body: PasswordLinkRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<User> {
    const set = () => this.credentials.setPasswordByLink(body);
    return this.signIn(await this.gate.pass(response.req, hashToken(body.token), set), response);
  }

  private async signIn(user: User, response: Response): Promise<User> {
    const signedIn = await this.sessions.signIn(user, response);
    await this.devices.remember(response, user.email);
    return signedIn;
  }
}
