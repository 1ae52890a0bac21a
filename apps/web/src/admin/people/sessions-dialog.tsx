import type { Account, SignInSession } from '@puckroom/protocol';
import { LogOut } from 'lucide-react';
import { usePaged } from '@/api/use-paged';
import { Badge } from '@/ui/badge';
import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { formatDateTime } from '@/ui/format';
import { PagedList } from '@/ui/loaded';
import { Empty } from '@/ui/states';
import { toastError } from '@/ui/toast';
import { Row, Rows } from '../rows';
import { deviceName } from './device-name';
import { PEOPLE_KEY, usePeopleApi } from './people-api';

export function SessionsDialog({ account, onClose }: { account: Account; onClose: () => void }) {
  const path = `/${account.id}/sessions`;
  const sessions = usePaged<SignInSession>([...PEOPLE_KEY, account.id], `/users${path}`);
  const { change } = usePeopleApi();
  const revoke = (which: string) => void change('DELETE', path + which).catch(toastError);

  return (
    <Dialog
      wide
      title={`Where ${account.name} is signed in`}
      description="Signing a device out takes effect at once, also on a room that it is hosting."
      onClose={onClose}
    >
      <PagedList query={sessions} empty={<Empty icon={LogOut} title="Not signed in anywhere" />}>
        {(items) => (
          <>
            <Rows label="Sessions">
              {items.map(({ id, userAgent, createdAt, lastUsedAt, current }) => (
                <Row
                  key={id}
                  title={deviceName(userAgent)}
                  detail={`Signed in ${formatDateTime(createdAt)} · last used ${formatDateTime(lastUsedAt)}`}
                  action={
                    <Button size="sm" onClick={() => revoke(`/${id}`)}>
                      Sign out
                    </Button>
                  }
                >
                  {current && <Badge tone="brand">This device</Badge>}
                </Row>
              ))}
            </Rows>
            <Button variant="danger" className="justify-self-end" onClick={() => revoke('')}>
              Sign out everywhere
            </Button>
          </>
        )}
      </PagedList>
    </Dialog>
  );
}
