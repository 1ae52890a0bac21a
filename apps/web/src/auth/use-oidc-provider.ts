import type { OidcOffer } from '@puckroom/protocol';
import { useEffect, useState } from 'react';
import { api } from '@/api/client';

/** The name of the school's identity provider, once it is known that there is one. */
export function useOidcProvider(): string | null {
  const [provider, setProvider] = useState<string | null>(null);
  useEffect(() => {
    api<OidcOffer>('GET', '/auth/oidc').then(
      (offer) => setProvider(offer.provider),
      // Whatever is tried next says that the server cannot be reached.
      () => undefined,
    );
  }, []);
  return provider;
}
