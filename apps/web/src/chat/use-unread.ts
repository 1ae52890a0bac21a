import type { ChatMessage } from '@puckroom/protocol';
import { useState } from 'react';

/** How many messages from others have come since the chat was last in view. */
export function useUnread(chat: readonly ChatMessage[], youId: string, inView: boolean): number {
  const latest = chat.at(-1)?.sentAt ?? '';
  const [readUpTo, setReadUpTo] = useState(latest);
  if (inView && latest > readUpTo) setReadUpTo(latest);
  return chat.filter(({ from, sentAt }) => sentAt > readUpTo && from.seatId !== youId).length;
}
