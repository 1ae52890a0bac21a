import { newPairing, runCheck, type CheckState, type Pairing } from '@puckroom/net/check';
import { pairIdSchema } from '@puckroom/protocol';
import { useEffect, useState } from 'react';

/** Runs the check while the component is mounted. `partnerUrl` is for a second device to open. */
export function useCheck(hash: string): { state: CheckState; partnerUrl: string } {
  const [state, onChange] = useState<CheckState>({ stage: 'starting' });
  const [pairing] = useState(() => pairingOf(hash));

  useEffect(() => {
    const controller = new AbortController();
    void runCheck({ url: location.origin, pairing, signal: controller.signal, onChange });
    return () => controller.abort();
  }, [pairing]);

  return { state, partnerUrl: `${location.origin}/check/#${pairing.id}` };
}

function pairingOf(hash: string): Pairing {
  const { data: id } = pairIdSchema.safeParse(hash.slice(1));
  return id ? { id, isPartner: true } : newPairing();
}
