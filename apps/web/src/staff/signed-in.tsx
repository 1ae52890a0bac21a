'use client';

import type { User } from '@puckroom/protocol';
import { QueryCache, QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { createContext, Suspense, use, useState, type ReactNode } from 'react';
import { api, hasCode } from '@/api/client';
import { Loaded } from '@/ui/loaded';
import { Loading } from '@/ui/states';

const UserContext = createContext<User | null>(null);

export function useUser(): User {
  const user = use(UserContext);
  if (!user) throw new Error('useUser needs <SignedIn> above it.');
  return user;
}

/** Shows its children to a teacher or an administrator, and sends anyone else to sign in. */
export function SignedIn({ children }: { children: ReactNode }) {
  const [client] = useState(createQueryClient);
  return (
    <QueryClientProvider client={client}>
      <WithUser>{children}</WithUser>
    </QueryClientProvider>
  );
}

function WithUser({ children }: { children: ReactNode }) {
  const me = useQuery({ queryKey: ['me'], queryFn: () => api<User>('GET', '/auth/me') });
  if (hasCode(me.error, 'signed-out')) return <Loading />;
  return (
    <Loaded query={me}>
      {(user) => (
        <UserContext value={user}>
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </UserContext>
      )}
    </Loaded>
  );
}

function createQueryClient(): QueryClient {
  return new QueryClient({
    queryCache: new QueryCache({
      onError(error) {
        if (!hasCode(error, 'signed-out')) return;
        const next = location.pathname + location.search;
        location.replace(`/login/?next=${encodeURIComponent(next)}`);
      },
    }),
    defaultOptions: {
      queries: {
        retry: (failures, error) => failures < 2 && hasCode(error, 'unavailable'),
        // A browser may call itself offline on a school network that has no internet.
        networkMode: 'always',
      },
    },
  });
}
