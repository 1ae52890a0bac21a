import { Body, Controller, HttpStatus, Post, Req, Res } from '@nestjs/common';
import {
  joinedSchema,
  joinRequestSchema,
  lookupRequestSchema,
  lookupSchema,
  type Joined,
  type JoinRequest,
  type Lookup,
  type LookupRequest,
} from '@puckroom/protocol';
import type { Request, Response } from 'express';
import { Public } from '../auth/access';
import { DAY_MS } from '../common/time';
import { newToken } from '../common/tokens';
import { Answers } from '../http/answers';
import { Cookies, type Cookie } from '../http/cookies';
import { Site } from '../http/site';
import { JoinService, type Visitor } from './join.service';

/** A school shares one address, so a ban and a returning student are known by this instead. */
const DEVICE_COOKIE: Cookie = { name: 'puckroom_device', path: '/api/join', lifetimeMs: DAY_MS };

@Controller('api/join')
@Public()
export class JoinController {
  constructor(
    private readonly joining: JoinService,
    private readonly cookies: Cookies,
    private readonly site: Site,
  ) {}

  @Post('lookup')
  @Answers(lookupSchema)
  lookUp(
    @Body({ schema: lookupRequestSchema }) { code }: LookupRequest,
    @Req() request: Request,
  ): Promise<Lookup> {
    return this.joining.lookUp(code, this.visitor(request));
  }

  @Post()
  @Answers(joinedSchema, HttpStatus.CREATED)
  async join(
    @Body({ schema: joinRequestSchema }) body: JoinRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Joined> {
    const visitor = this.visitor(response.req);
    const joined = await this.joining.join(body, visitor);
    this.cookies.set(response, DEVICE_COOKIE, visitor.device);
    return joined;
  }

  private visitor(request: Request): Visitor {
    const device = this.cookies.read(request, DEVICE_COOKIE) ?? '';
    return {
      network: this.site.clientNetwork(request),
      device: /^[\w-]{43}$/.test(device) ? device : newToken(),
    };
  }
}
