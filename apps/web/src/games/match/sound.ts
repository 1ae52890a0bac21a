import type { BurstKind } from '@puckroom/game/match';
import { audioIfAwake } from '@/ui/audio';

interface Tune {
  wave: OscillatorType;
  /** In hertz, one after another. */
  notes: number[];
  noteSeconds: number;
  /** Each note ends at this multiple of its pitch. */
  slide?: number;
}

const TUNES = {
  hit: { wave: 'square', notes: [520], noteSeconds: 0.06, slide: 0.7 },
  kick: { wave: 'triangle', notes: [190], noteSeconds: 0.1, slide: 0.4 },
  pop: { wave: 'sine', notes: [760], noteSeconds: 0.16, slide: 0.15 },
  bonus: { wave: 'triangle', notes: [880, 1319], noteSeconds: 0.08 },
  cheer: { wave: 'triangle', notes: [523, 659, 784, 1047], noteSeconds: 0.1 },
  tick: { wave: 'sine', notes: [587], noteSeconds: 0.14 },
  go: { wave: 'sine', notes: [1175], noteSeconds: 0.45 },
  whistle: { wave: 'triangle', notes: [1568, 1568, 1175], noteSeconds: 0.16 },
  fanfare: {
    wave: 'triangle',
    notes: [523, 523, 523, 698, 880, 1047, 880, 1047],
    noteSeconds: 0.16,
  },
} satisfies Record<BurstKind, Tune> & Record<string, Tune>;
export type Sound = keyof typeof TUNES;

const VOLUME = 0.14;
/** Thirty pops at once would be one loud bang. */
const MIN_GAP_SECONDS = 0.09;

const playedAt = new Map<Sound, number>();

export function playSound(sound: Sound): void {
  const audio = audioIfAwake();
  if (!audio) return;
  const { currentTime } = audio;
  if (currentTime - (playedAt.get(sound) ?? -Infinity) < MIN_GAP_SECONDS) return;
  playedAt.set(sound, currentTime);

  const { wave, notes, noteSeconds, slide = 1 }: Tune = TUNES[sound];
  for (const [index, frequency] of notes.entries()) {
    const start = currentTime + index * noteSeconds;
    const end = start + 1.5 * noteSeconds;
    const voice = new OscillatorNode(audio, { type: wave });
    voice.frequency.setValueAtTime(frequency, start);
    voice.frequency.exponentialRampToValueAtTime(frequency * slide, end);
    const fader = new GainNode(audio);
    fader.gain.setValueAtTime(VOLUME, start).exponentialRampToValueAtTime(0.001, end);
    voice.connect(fader).connect(audio.destination);
    voice.start(start);
    voice.stop(end);
  }
}
