'use client';

import type { AuditEntry, AuditKind } from '@puckroom/protocol';
import { ScrollText } from 'lucide-react';
import { useState } from 'react';
import { usePaged } from '@/api/use-paged';
import { Badge } from '@/ui/badge';
import { formatDateTime } from '@/ui/format';
import { PagedList } from '@/ui/loaded';
import { SearchBox } from '@/ui/search-box';
import { Segmented } from '@/ui/segmented';
import { EmptyCard } from '@/ui/states';
import { AdminPage } from '../admin-page';
import { Row, Rows } from '../rows';
import { detailWords, headline } from './audit-words';

export function AuditPage() {
  const [kind, setKind] = useState<AuditKind | ''>('');
  const [search, setSearch] = useState('');
  const entries = usePaged<AuditEntry>(['audit'], '/audit', {
    ...(kind && { kind }),
    ...(search && { search }),
    limit: '50',
  });

  return (
    <AdminPage title="Audit log" lead="Every sign-in, and every change that staff have made.">
      <div className="flex flex-wrap justify-between gap-3">
        <SearchBox label="Email, room or class" onSearch={setSearch} />
        <Segmented
          label="Entries to show"
          hideLabel
          value={kind}
          options={[
            { value: '', label: 'All' },
            { value: 'sign-in', label: 'Sign-ins' },
            { value: 'administration', label: 'Administration' },
            { value: 'moderation', label: 'Moderation' },
          ]}
          onChange={setKind}
        />
      </div>
      <PagedList query={entries} empty={<EmptyCard icon={ScrollText} title="No entries match" />}>
        {(items) => (
          <Rows label="Audit log">
            {items.map((entry) => (
              <Row
                key={entry.id}
                title={headline(entry)}
                detail={[formatDateTime(entry.at), entry.actor, entry.address]
                  .filter((part) => part !== null)
                  .join(' · ')}
              >
                {entry.refusal && <Badge tone="bad">Refused: {entry.refusal}</Badge>}
                {detailWords(entry).map((words) => (
                  <span key={words} className="rounded-lg bg-well px-2 py-0.5 wrap-anywhere">
                    {words}
                  </span>
                ))}
              </Row>
            ))}
          </Rows>
        )}
      </PagedList>
    </AdminPage>
  );
}
