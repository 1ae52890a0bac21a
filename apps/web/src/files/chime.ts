import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { onGesture, wakeAudio } from '@/ui/audio';

const NOTES_HZ = [660, 880];
const NOTE_S = 0.14;
/** A class that hands in all at once makes one sound. */
const QUIET_MS = 2_000;

/** Whether this device plays a sound for a new file. */
export const useChime = create(persist(() => ({ on: false }), { name: 'puckroom.file-sound' }));

let playedAtMs = -Infinity;

/** A file comes with no tap, so an earlier one must wake the sound. Until the result is called. */
export function keepChimeReady(): () => void {
  return onGesture(() => {
    if (useChime.getState().on) wakeAudio();
  });
}

export function chime(): void {
  if (!useChime.getState().on || performance.now() - playedAtMs < QUIET_MS) return;
  playedAtMs = performance.now();
  const audio = wakeAudio();
  for (const [index, frequency] of NOTES_HZ.entries()) {
    const startS = audio.currentTime + index * NOTE_S;
    const tone = new OscillatorNode(audio, { frequency });
    const volume = new GainNode(audio);
    volume.gain
      .setValueAtTime(0.15, startS)
      .exponentialRampToValueAtTime(0.001, startS + 2 * NOTE_S);
    tone.connect(volume).connect(audio.destination);
    tone.start(startS);
    tone.stop(startS + 2 * NOTE_S);
  }
}
