import { burstsIn, type Burst } from '@puckroom/game/match';
import { Volume2, VolumeX } from 'lucide-react';
import { useEffect } from 'react';
import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { Stage } from '@/stage/stage';
import { onGesture, wakeAudio } from '@/ui/audio';
import { IconButton } from '@/ui/button';
import type { MatchView } from './match-view';
import { playSound, type Sound } from './sound';

const LAST_SECONDS = 5;

/** The room's sound comes from the teacher's speakers: thirty phones would be a din. */
const useSoundOn = create(
  persist(() => ({ host: true, student: false }), {
    name: 'puckroom.sound',
    storage: createJSONStorage(() => sessionStorage),
  }),
);

interface SoundButtonProps {
  role: 'host' | 'student';
  stage: Stage;
  match: MatchView;
}

/** Plays the match's sounds, and mutes them. */
export function SoundButton({ role, stage, match }: SoundButtonProps) {
  const on = useSoundOn((state) => state[role]);
  const { phase, secondsLeft } = match;
  const ticking = phase === 'countdown' || (phase === 'playing' && secondsLeft <= LAST_SECONDS);
  useCue(on, ticking ? 'tick' : undefined, secondsLeft);
  useCue(on, PHASE_SOUNDS[phase], phase);

  useEffect(() => {
    if (!on) return;
    const stopWaking = onGesture(wakeAudio);
    const matters = ({ kind, slot }: Burst) =>
      kind === 'cheer' || slot === stage.audience.ownSlot || (role === 'host' && kind === 'pop');
    let heard = new Set<number>();
    const stop = stage.onPicture((picture) => {
      const bursts = burstsIn(picture).filter(matters);
      for (const { id, kind } of bursts) if (!heard.has(id)) playSound(kind);
      heard = new Set(bursts.map(({ id }) => id));
    });
    return () => {
      stopWaking();
      stop();
    };
  }, [on, role, stage]);

  return (
    <IconButton
      icon={on ? Volume2 : VolumeX}
      label={on ? 'Turn sound off' : 'Turn sound on'}
      onClick={() => {
        wakeAudio();
        useSoundOn.setState({ [role]: !on });
      }}
    />
  );
}

const PHASE_SOUNDS: Partial<Record<MatchView['phase'], Sound>> = {
  playing: 'go',
  results: 'whistle',
  podium: 'fanfare',
};

/** Plays a sound again whenever `moment` changes. */
function useCue(on: boolean, sound: Sound | undefined, moment: string | number): void {
  useEffect(() => {
    if (on && sound) playSound(sound);
  }, [on, sound, moment]);
}
