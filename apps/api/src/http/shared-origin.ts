import { createParamDecorator, Injectable, type PipeTransform } from '@nestjs/common';
import type { Request } from 'express';
import { Site } from './site';

@Injectable()
class SharedOriginPipe implements PipeTransform<Request, string> {
  constructor(private readonly site: Site) {}

  transform(request: Request): string {
    return this.site.sharedOrigin(request);
  }
}

const requestParam = createParamDecorator((_: unknown, context) =>
  context.switchToHttp().getRequest<Request>(),
);

/** The origin to put in a link that someone else will open, on another device. */
export const SharedOrigin = () => requestParam(SharedOriginPipe);
