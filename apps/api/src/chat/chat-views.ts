import { LIMITS, type ChatMessage } from '@puckroom/protocol';
import type { Transaction } from '../database/database';
import type { Prisma, Seat } from '../generated/prisma/client';

const correspondent = { select: { id: true, name: true, role: true } } as const;
export const CORRESPONDENTS = { from: correspondent, to: correspondent };

type MessageRow = Prisma.ChatMessageGetPayload<{ include: typeof CORRESPONDENTS }>;

const toCorrespondent = ({ id, name, role }: MessageRow['from']) => ({ seatId: id, name, role });

export function toChatMessage({
  id,
  from,
  staffName,
  to,
  text,
  announcement,
  sentAt,
}: MessageRow): ChatMessage {
  return {
    id,
    from: toCorrespondent({ ...from, name: staffName ?? from.name }),
    to: to && toCorrespondent(to),
    text,
    announcement,
    sentAt: sentAt.toISOString(),
  };
}

/** The latest messages that a seat may read, the oldest first. */
export async function chatHistory(db: Transaction, { id, role, lessonId }: Seat) {
  const readable = role === 'host' ? {} : { OR: [{ toId: null }, { toId: id }, { fromId: id }] };
  const messages = await db.chatMessage.findMany({
    where: { lessonId, deleted: false, ...readable },
    orderBy: { sequence: 'desc' },
    take: LIMITS.chatHistory,
    include: CORRESPONDENTS,
  });
  return messages.reverse().map(toChatMessage);
}
