import { LIMITS, type ChatDraft } from '@puckroom/protocol';
import clsx from 'clsx';
import { SendHorizontal } from 'lucide-react';
import { useState } from 'react';
import { messageOf } from '@/api/client';
import { IconButton } from '@/ui/button';
import { CONTROL_CLASS } from '@/ui/field';
import { Notice } from '@/ui/notice';

export type Audience = Pick<ChatDraft, 'to' | 'announcement'> & { label: string };

interface ChatComposerProps {
  /** The first is the default. */
  audiences: Audience[];
  onSend: (draft: ChatDraft) => Promise<unknown>;
}

const keyOf = ({ to, announcement }: Audience) => to ?? (announcement ? 'announcement' : 'room');

export function ChatComposer({ audiences, onSend }: ChatComposerProps) {
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState<Audience | null>(null);
  const [error, setError] = useState<unknown>(null);

  // Someone who has left stays chosen, so that a private message cannot slip to everyone.
  const gone = chosen?.to && !audiences.some(({ to }) => to === chosen.to) ? [chosen] : [];
  const options = [...audiences, ...gone];
  const audience =
    options.find((option) => chosen && keyOf(option) === keyOf(chosen)) ?? options[0];

  function write(draft: string) {
    // A draft keeps its audience, even if the teacher opens the chat to everyone meanwhile.
    if (audience) setChosen(audience);
    setText(draft);
  }

  function send() {
    if (!text.trim()) return;
    setText('');
    setError(null);
    onSend({ text, to: audience?.to, announcement: audience?.announcement }).catch(
      (refusal: unknown) => {
        setError(refusal);
        setText((typedSince) => typedSince || text);
      },
    );
  }

  return (
    <form
      className="grid grid-cols-1 gap-2 border-t border-line p-3"
      onSubmit={(event) => {
        event.preventDefault();
        send();
      }}
    >
      {error !== null && <Notice tone="bad">{messageOf(error)}</Notice>}
      {options.length > 1 ? (
        <select
          aria-label="Send to"
          className={clsx(CONTROL_CLASS, 'min-h-9! font-bold')}
          value={audience && keyOf(audience)}
          onChange={({ target }) =>
            setChosen(options.find((option) => keyOf(option) === target.value) ?? null)
          }
        >
          {options.map((option) => (
            <option key={keyOf(option)} value={keyOf(option)}>
              {option.label}
            </option>
          ))}
        </select>
      ) : (
        <p className="text-sm font-bold text-muted">Only your teacher sees what you write.</p>
      )}
      <div className="flex gap-1">
        <input
          aria-label="Message"
          placeholder="Write a message"
          className={CONTROL_CLASS}
          value={text}
          onChange={({ target }) => write(target.value)}
          maxLength={LIMITS.chatLength}
          autoComplete="off"
          enterKeyHint="send"
          dir="auto"
        />
        <IconButton type="submit" icon={SendHorizontal} label="Send" />
      </div>
    </form>
  );
}
