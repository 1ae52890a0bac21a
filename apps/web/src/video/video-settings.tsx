import type { HostSession } from '@puckroom/net';
import { Mic } from 'lucide-react';
import { useStore } from 'zustand';
import { IconButton } from '@/ui/button';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { toastError } from '@/ui/toast';
import { hostVideoOf } from './host-video';

const CAPS = [0, 2, 4, 8, 12].map((cap) => ({
  value: cap,
  label: cap === 0 ? 'None' : String(cap),
}));

/** These belong to the hosting computer, whose work they decide, and not to the room. */
export function VideoSettings({ session }: { session: HostSession }) {
  const video = hostVideoOf(session);
  const { cap, seatIds } = useStore(session.video.state);
  const { microphone } = useStore(video.state);

  return (
    <div className="grid grid-cols-1 gap-5 border-t border-line p-4">
      <Segmented
        label="Video viewers"
        hint={`${seatIds.length} watching now. Each one makes this computer work harder.`}
        value={cap}
        options={CAPS}
        onChange={(chosen) => session.video.setCap(chosen)}
      />
      <Switch
        label="Microphone"
        hint="Video viewers hear you."
        checked={!!microphone}
        onChange={(on) =>
          on ? void video.openMicrophone().catch(toastError) : video.muteMicrophone()
        }
      />
    </div>
  );
}

/** Always in view while the microphone is on, so that it is not forgotten. */
export function LiveMicrophone({ session }: { session: HostSession }) {
  const video = hostVideoOf(session);
  const { microphone } = useStore(video.state);
  if (!microphone) return null;
  return (
    <IconButton icon={Mic} label="Microphone" aria-pressed onClick={() => video.muteMicrophone()} />
  );
}
