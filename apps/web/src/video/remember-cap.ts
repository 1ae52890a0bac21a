import type { HostSession } from '@puckroom/net';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

/** The cap says what this computer can encode, so it is kept there, for every room. */
export function rememberCap(viewers: Pick<HostSession['video'], 'state' | 'setCap'>): void {
  const remembered = createStore(
    persist(() => ({ cap: viewers.state.getState().cap }), {
      name: 'puckroom.video-cap',
      storage: createJSONStorage(() => localStorage),
    }),
  );
  viewers.setCap(remembered.getState().cap);
  viewers.state.subscribe(({ cap }, before) => {
    if (cap !== before.cap) remembered.setState({ cap });
  });
}
