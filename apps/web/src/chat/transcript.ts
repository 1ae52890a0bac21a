import { MAX_PAGE_SIZE, type ChatMessage, type Page } from '@puckroom/protocol';
import { api } from '@/api/client';
import { download } from '@/ui/download';
import { formatDateTime } from '@/ui/format';

/** Saves every message behind a paged route, which gives the newest first, as a text file. */
export async function downloadTranscript(path: string, title: string): Promise<void> {
  const messages: ChatMessage[] = [];
  const query = new URLSearchParams({ limit: String(MAX_PAGE_SIZE) });
  for (;;) {
    const { items, next } = await api<Page<ChatMessage>>('GET', `${path}?${query.toString()}`);
    messages.push(...items);
    if (next === null) break;
    query.set('cursor', next);
  }
  const text = [title, '', ...messages.reverse().map(lineOf), ''].join('\r\n');
  download(`${title} chat.txt`, new Blob([text], { type: 'text/plain;charset=utf-8' }));
}

function lineOf({ sentAt, from, to, announcement, text }: ChatMessage): string {
  const audience = announcement ? ' (announcement)' : to ? ` to ${to.name}` : '';
  return `[${formatDateTime(sentAt)}] ${from.name}${audience}: ${text}`;
}
