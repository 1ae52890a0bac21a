import { Body, Controller, Get, Patch } from '@nestjs/common';
import {
  policySchema,
  updatePolicyRequestSchema,
  type Policy,
  type UpdatePolicyRequest,
} from '@puckroom/protocol';
import { AdminOnly } from '../auth/access';
import { Answers } from '../http/answers';
import { PolicyService } from './policy.service';

@Controller('api/policy')
export class PolicyController {
  constructor(private readonly policy: PolicyService) {}

  @Get()
  @Answers(policySchema)
  read(): Promise<Policy> {
    return this.policy.read();
  }

  @Patch()
  @AdminOnly()
  @Answers(policySchema)
  update(@Body({ schema: updatePolicyRequestSchema }) body: UpdatePolicyRequest): Promise<Policy> {
    return this.policy.update(body);
  }
}
