import { Injectable, type INestApplication } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule, type OpenAPIObject } from '@nestjs/swagger';
import { ERRORS } from '@puckroom/protocol';
import { ACCESS_EXTENSION } from '../auth/access';
import { SESSION_COOKIE } from '../auth/sessions.service';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;
const REFUSAL = { $ref: '#/components/responses/Refusal' };

/** The OpenAPI document, made from the very schemas that check each request. */
@Injectable()
export class ApiDescription {
  private app?: INestApplication;
  private made?: OpenAPIObject;

  /** The generator needs the application itself, which cannot be injected. */
  describe(app: INestApplication): void {
    this.app = app;
  }

  get document(): OpenAPIObject {
    if (!this.app) throw new Error('No application has been given to describe.');
    return (this.made ??= generate(this.app));
  }
}

function generate(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Puckroom')
    .setVersion('1')
    .setDescription(
      `Sign in with POST /api/auth/login, and send its cookie. Operations whose ${ACCESS_EXTENSION} is "admin" are for administrators.`,
    )
    .addCookieAuth(SESSION_COOKIE.name, { type: 'apiKey' }, 'session')
    .addSecurityRequirements('session')
    .build();
  const document = SwaggerModule.createDocument(app, base);

  const schema = {
    type: 'object',
    required: ['code', 'message'],
    properties: {
      code: { type: 'string', enum: Object.keys(ERRORS) },
      message: { type: 'string' },
      suggestions: { type: 'array', items: { type: 'string' } },
    },
  };
  const refusal = { description: 'A refusal.', content: { 'application/json': { schema } } };
  document.components = { ...document.components, responses: { Refusal: refusal } };

  for (const path of Object.values(document.paths)) {
    for (const operation of METHODS.flatMap((method) => path[method] ?? [])) {
      operation.responses.default = REFUSAL;
      if (Reflect.get(operation, ACCESS_EXTENSION) === 'public') operation.security = [];
    }
  }
  return document;
}
