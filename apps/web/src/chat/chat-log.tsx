import type { ChatMessage } from '@puckroom/protocol';
import clsx from 'clsx';
import { Megaphone, MessageCircle, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/ui/badge';
import { IconButton } from '@/ui/button';
import { formatTime } from '@/ui/format';
import { Empty } from '@/ui/states';

interface ChatLogProps {
  /** Oldest first. */
  messages: readonly ChatMessage[];
  youId?: string;
  onDelete?: (message: ChatMessage) => void;
  /** Above the oldest message. */
  header?: ReactNode;
}

export function ChatLog({ messages, youId, onDelete, header }: ChatLogProps) {
  return (
    // A reversed column keeps the newest message in view, unless the reader has scrolled up.
    <div
      role="log"
      aria-label="Chat messages"
      tabIndex={0}
      className="relative flex min-h-24 flex-1 flex-col-reverse overflow-y-auto p-3 -outline-offset-3"
    >
      {messages.length === 0 && <Empty icon={MessageCircle} title="No messages yet" />}
      <ol className="grid grid-cols-1 gap-2">
        {messages.map((message) => (
          <li
            key={message.id}
            className={clsx(
              'flex items-start gap-1 rounded-xl bg-well px-3 py-2',
              message.announcement && 'ring-2 ring-sun',
            )}
          >
            <div className="min-w-0 flex-1">
              <Heading message={message} youId={youId} />
              <p dir="auto" className="overflow-hidden wrap-anywhere">
                {message.text}
              </p>
            </div>
            {onDelete && (
              <IconButton
                icon={Trash2}
                label={`Delete message from ${message.from.name}`}
                size="sm"
                className="-mr-2 text-muted!"
                onClick={() => onDelete(message)}
              />
            )}
          </li>
        ))}
      </ol>
      {header}
    </div>
  );
}

function Heading({ message, youId }: { message: ChatMessage; youId?: string }) {
  const { from, to, announcement, sentAt } = message;
  const recipient = to?.seatId === youId ? 'you' : to?.role === 'host' ? 'the teacher' : to?.name;
  return (
    <p className="flex flex-wrap items-center gap-x-1.5 text-sm text-muted">
      <bdi className="font-black wrap-anywhere text-ink">{from.name}</bdi>
      {from.role === 'host' && (
        <Badge tone="brand" icon={announcement ? Megaphone : undefined}>
          Teacher
        </Badge>
      )}
      {to && (
        <span>
          to <bdi>{recipient}</bdi>
        </span>
      )}
      <time dateTime={sentAt} className="text-xs">
        {formatTime(sentAt)}
      </time>
    </p>
  );
}
