import { ROOM_CODE_LENGTH, type Lookup } from '@puckroom/protocol';
import { useEffect, useState } from 'react';
import { api } from '@/api/client';

const TYPED: Lookup = { names: 'typed', choices: [] };

/** How the room with this code names its students, and a way to ask again. Joining says the rest. */
export function useLookup(code: string): [lookup: Lookup, refresh: () => void] {
  const [found, setFound] = useState({ code: '', lookup: TYPED });
  const [round, setRound] = useState(0);

  useEffect(() => {
    if (code.length !== ROOM_CODE_LENGTH) return;
    let current = true;
    void api<Lookup>('POST', '/join/lookup', { code })
      .catch(() => TYPED)
      .then((lookup) => {
        if (current) setFound({ code, lookup });
      });
    return () => {
      current = false;
    };
  }, [code, round]);

  return [found.code === code ? found.lookup : TYPED, () => setRound((last) => last + 1)];
}
