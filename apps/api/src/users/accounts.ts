import type { Account } from '@puckroom/protocol';
import { toUser } from '../auth/sessions.service';
import type { Prisma } from '../generated/prisma/client';

export function accountDetails() {
  const live = { where: { expiresAt: { gt: new Date() } } };
  return { _count: { select: { sessions: live } } } satisfies Prisma.UserInclude;
}

export function toAccount(
  user: Prisma.UserGetPayload<{ include: ReturnType<typeof accountDetails> }>,
): Account {
  return {
    ...toUser(user),
    disabled: user.disabled,
    hasPassword: user.passwordHash !== null,
    linked: user.oidcSubject !== null,
    sessions: user._count.sessions,
    lastSignedInAt: user.lastSignedInAt?.toISOString() ?? null,
  };
}
