'use client';

import { MIB, type Overview, type RelayHealth } from '@puckroom/protocol';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, messageOf } from '@/api/client';
import { formatMs } from '@/ui/format';
import { Loaded } from '@/ui/loaded';
import { Notice } from '@/ui/notice';
import { AdminPage } from '../admin-page';
import { PathShares } from './path-shares';
import { OVERVIEW_KEY, SchoolRooms } from './school-rooms';
import { useRefreshEvery } from './use-refresh-every';

const REFRESH_MS = 3000;

export function OverviewPage() {
  const overview = useQuery({
    queryKey: [...OVERVIEW_KEY, 'school'],
    queryFn: () => api<Overview>('GET', '/overview'),
    retry: false,
  });
  useRefreshEvery(OVERVIEW_KEY, REFRESH_MS);

  return (
    <AdminPage title="The school right now">
      {overview.error && overview.data && (
        <Notice tone="bad">These figures are out of date. {messageOf(overview.error)}</Notice>
      )}
      <Loaded query={overview}>
        {({ liveRooms, students, paths, database, relay }) => (
          <>
            <dl className="grid grid-cols-2 gap-4 lg:grid-cols-4">
              <Figure label="Live rooms" value={liveRooms} />
              <Figure label="Students" value={students} />
              <Figure label="Database" value={overview.error ? 'No answer' : 'Working'}>
                {formatMs(database.rttMs)} · {Math.round(database.sizeBytes / MIB)} MB
              </Figure>
              <RelayFigure relay={relay} />
            </dl>
            {relay.status === 'failing' && <Notice tone="bad">{relay.problem}</Notice>}
            {students > 0 && <PathShares paths={paths} students={students} />}
          </>
        )}
      </Loaded>
      <SchoolRooms />
    </AdminPage>
  );
}

function RelayFigure({ relay }: { relay: RelayHealth }) {
  const value = { ok: 'Working', failing: 'Failing', off: 'Not set up' }[relay.status];
  return (
    <Figure label="TURN relay" value={value}>
      {relay.status === 'ok' ? formatMs(relay.rttMs) : 'Links fall back to the server'}
    </Figure>
  );
}

function Figure(props: { label: string; value: string | number; children?: ReactNode }) {
  return (
    <div className="card p-4" data-testid={`figure-${props.label}`}>
      <dt className="text-sm font-bold text-muted">{props.label}</dt>
      <dd className="text-2xl font-black sm:text-3xl">{props.value}</dd>
      {props.children && <dd className="text-sm text-muted">{props.children}</dd>}
    </div>
  );
}
