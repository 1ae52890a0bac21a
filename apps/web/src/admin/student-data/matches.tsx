import type { Erasure, Page, StudentExport, StudentMatch } from '@puckroom/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Download, SearchX, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { api } from '@/api/client';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import { download } from '@/ui/download';
import { counted, formatDateTime } from '@/ui/format';
import { PagedList } from '@/ui/loaded';
import { EmptyCard } from '@/ui/states';
import { toast, toastError } from '@/ui/toast';
import { Row, Rows } from '../rows';

const keyOf = ({ ref }: StudentMatch) => JSON.stringify(ref);
const labelOf = ({ name, place, teacher }: StudentMatch) => `${name}, ${place}, ${teacher}`;

function useMatches(name: string) {
  return useInfiniteQuery({
    queryKey: ['student-data', name],
    queryFn: ({ pageParam: cursor }) =>
      api<Page<StudentMatch>>('POST', '/student-data/search', { name, cursor }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap((page) => page.items),
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
}

/** The records under a name, from which the administrator picks those of one child. */
export function Matches({ name }: { name: string }) {
  const matches = useMatches(name);
  const [keys, setKeys] = useState<string[]>([]);
  const [erasing, setErasing] = useState(false);
  const chosen = (matches.data ?? []).filter((match) => keys.includes(keyOf(match)));
  const request = { refs: chosen.map(({ ref }) => ref) };

  const toggle = (key: string) =>
    setKeys(keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key]);

  async function save() {
    const data = await api<StudentExport>('POST', '/student-data/export', request);
    const file = new Blob([JSON.stringify(data, null, 2)], { type: 'application/json' });
    download(`student-data-${data.exportedAt.slice(0, 10)}.json`, file);
  }

  async function erase() {
    const { seats, classListEntries } = await api<Erasure>('POST', '/student-data/erase', request);
    const entries = counted(classListEntries, 'class-list entry', 'class-list entries');
    toast(`Erased ${counted(seats, 'seat')} and ${entries}.`);
    await matches.refetch();
  }

  return (
    <>
      <PagedList
        query={matches}
        empty={<EmptyCard icon={SearchX} title="Nothing is stored under that name" />}
      >
        {(items) => (
          <>
            <div className="flex flex-wrap items-center gap-2">
              <p className="mr-auto font-bold">Tick each record that is this student’s.</p>
              <Button
                icon={Download}
                disabled={chosen.length === 0}
                onClick={() => void save().catch(toastError)}
              >
                Export
              </Button>
              <Button
                variant="danger"
                icon={Trash2}
                disabled={chosen.length === 0}
                onClick={() => setErasing(true)}
              >
                Erase
              </Button>
            </div>
            <Rows label="Records">
              {items.map((match) => (
                <MatchRow
                  key={keyOf(match)}
                  match={match}
                  checked={chosen.includes(match)}
                  onToggle={() => toggle(keyOf(match))}
                />
              ))}
            </Rows>
          </>
        )}
      </PagedList>
      {erasing && (
        <FormDialog
          title="Erase this student’s data?"
          description="Their name, attendance, results and messages are deleted, and they leave any room that they are in. This cannot be undone."
          submit="Erase"
          danger
          onSubmit={erase}
          onClose={() => setErasing(false)}
        >
          <ul className="list-disc pl-5 font-bold wrap-anywhere">
            {chosen.map((match) => (
              <li key={keyOf(match)}>{labelOf(match)}</li>
            ))}
          </ul>
        </FormDialog>
      )}
    </>
  );
}

function MatchRow(props: { match: StudentMatch; checked: boolean; onToggle: () => void }) {
  const { match, checked, onToggle } = props;
  const { ref, name, place, teacher, lessons, lastSeenAt } = match;
  const box = (
    <input
      type="checkbox"
      aria-label={labelOf(match)}
      className="size-6 shrink-0 accent-brand"
      checked={checked}
      onChange={onToggle}
    />
  );
  return (
    <Row before={box} title={name} detail={`${place} · ${teacher}`}>
      {'studentId' in ref ? <Badge tone="brand">Class list</Badge> : <Badge>Not on a list</Badge>}
      {counted(lessons, 'lesson')}
      {lastSeenAt && `, last on ${formatDateTime(lastSeenAt)}`}
    </Row>
  );
}
