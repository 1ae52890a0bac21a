import { randomInt } from 'node:crypto';
import { ROOM_CODE_ALPHABET, ROOM_CODE_LENGTH } from '@puckroom/protocol';
import { isUniqueViolation } from '../database/outage';

/** What a class would read as a word even without its vowels. */
const UNFORTUNATE = /FC?K|PHK|CNT|DC?K|CCK|KKK|XXX|WTF|TWT|PRN|WNK|WHR|FKN|MF|RTRD/;
const MAX_TRIES = 5;

function randomRoomCode(): string {
  const pick = () => ROOM_CODE_ALPHABET.charAt(randomInt(ROOM_CODE_ALPHABET.length));
  const code = Array.from({ length: ROOM_CODE_LENGTH }, pick).join('');
  return UNFORTUNATE.test(code) ? randomRoomCode() : code;
}

/** Stores a new code, and draws again if another room has it. */
export async function withNewCode<Result>(
  store: (code: string) => Promise<Result>,
): Promise<Result> {
  for (let tries = 1; ; tries += 1) {
    try {
      return await store(randomRoomCode());
    } catch (error) {
      if (!isUniqueViolation(error) || tries === MAX_TRIES) throw error;
    }
  }
}
