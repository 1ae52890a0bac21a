import { LIMITS, normalizeRoomCode, PuckroomError, type Joined } from '@puckroom/protocol';
import { useState } from 'react';
import { api, hasCode } from '@/api/client';
import { Button } from '@/ui/button';
import { Field, Select } from '@/ui/field';
import { Form } from '@/ui/form';
import { FrontPage } from '@/ui/front-page';
import { Notice } from '@/ui/notice';
import { deviceSeat, type SavedSeat } from './saved-seat';
import { useLookup } from './use-lookup';

const BIG = 'min-h-14 text-center text-xl font-extrabold';

interface JoinPageProps {
  linkedCode: string;
  onSeated: (seat: SavedSeat) => void;
}

export function JoinPage({ linkedCode, onSeated }: JoinPageProps) {
  const [typedCode, setTypedCode] = useState(linkedCode);
  const [name, setName] = useState('');
  const [last] = useState(() => deviceSeat.read());
  const code = normalizeRoomCode(typedCode);
  const [{ names, choices }, lookUpAgain] = useLookup(code);
  const earlier = last && (code === '' || code === last.code) ? last : null;

  async function join() {
    try {
      const body = names === 'generated' ? { code } : { code, name };
      const joined = await api<Joined>('POST', '/join', body);
      onSeated({ code, token: joined.token, name: joined.name, savedAtMs: Date.now() });
    } catch (error) {
      if (hasCode(error, 'name-taken') && earlier && sameName(earlier.name, name)) {
        onSeated(earlier);
        return;
      }
      if (!hasCode(error, 'room-not-found')) lookUpAgain();
      throw error;
    }
  }

  function suggestions(error: unknown) {
    const free = error instanceof PuckroomError ? (error.suggestions ?? []) : [];
    if (names !== 'typed' || free.length === 0) return null;
    return (
      <div role="group" aria-label="Free names" className="flex flex-wrap justify-center gap-2">
        {free.map((suggestion) => (
          <Button key={suggestion} onClick={() => setName(suggestion)}>
            {suggestion}
          </Button>
        ))}
      </div>
    );
  }

  return (
    <FrontPage
      title="Join a room"
      footer={
        <a href="/dashboard/" className="text-link">
          I am a teacher
        </a>
      }
    >
      <Form submit="Join" look={{ size: 'lg' }} onSubmit={join} help={suggestions}>
        <Field
          label="Room code"
          className={`${BIG} tracking-[0.2em] uppercase`}
          value={typedCode}
          onChange={(event) => setTypedCode(event.target.value)}
          autoFocus={!linkedCode}
          autoCapitalize="characters"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          maxLength={16}
          required
        />
        {names === 'typed' && (
          <Field
            label="Your name"
            className={BIG}
            value={name}
            onChange={(event) => setName(event.target.value)}
            autoFocus={!!linkedCode}
            autoCapitalize="words"
            autoComplete="off"
            dir="auto"
            maxLength={LIMITS.seatNameLength}
            required
          />
        )}
        {names === 'class' && (
          <Select
            label="Your name"
            className={BIG}
            value={name}
            onChange={(event) => setName(event.target.value)}
            required
          >
            <option value="">Pick from the list</option>
            {choices.map((choice, index) => (
              <option key={index}>{choice}</option>
            ))}
          </Select>
        )}
        {names === 'generated' && <Notice tone="brand">You will be given a name.</Notice>}
      </Form>
      {earlier && (
        <Button onClick={() => onSeated(earlier)}>
          <span className="truncate">Continue as {earlier.name}</span>
        </Button>
      )}
    </FrontPage>
  );
}

function sameName(one: string, other: string): boolean {
  return one.localeCompare(other.trim(), undefined, { sensitivity: 'accent' }) === 0;
}
