import type { Account, PasswordLink } from '@puckroom/protocol';
import {
  KeyRound,
  MonitorSmartphone,
  Pencil,
  Trash2,
  Unlink,
  UserCheck,
  UserX,
} from 'lucide-react';
import { useState } from 'react';
import { useUser } from '@/staff/signed-in';
import { Badge } from '@/ui/badge';
import { formatDateTime } from '@/ui/format';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import { Row } from '../rows';
import { AccountDialog, type AccountQuestion } from './account-dialog';
import type { IssuedLink } from './link-dialog';
import { usePeopleApi } from './people-api';

interface AccountRowProps {
  account: Account;
  onLink: (link: IssuedLink) => void;
}

export function AccountRow({ account, onLink }: AccountRowProps) {
  const { id, name, email, role, disabled, hasPassword, linked, lastSignedInAt } = account;
  const isYou = useUser().id === id;
  const { change, update } = usePeopleApi();
  const [asking, setAsking] = useState<AccountQuestion | null>(null);
  const ask = (question: AccountQuestion) => () => setAsking(question);

  const enable = () => void update(id, { disabled: false }).catch(toastError);
  const issueLink = () =>
    void change<PasswordLink>('POST', `/${id}/password-link`).then(
      ({ url }) => onLink({ name, url }),
      toastError,
    );

  const menu = (
    <Menu
      trigger={`Manage ${name}`}
      items={[
        { label: 'Edit', icon: Pencil, onSelect: ask('edit') },
        !disabled && { label: 'Password link', icon: KeyRound, onSelect: issueLink },
        !disabled && { label: 'Sessions', icon: MonitorSmartphone, onSelect: ask('sessions') },
        linked && { label: 'Unlink school account', icon: Unlink, onSelect: ask('unlink') },
        disabled
          ? { label: 'Enable', icon: UserCheck, onSelect: enable }
          : { label: 'Disable', icon: UserX, onSelect: ask('disable') },
        { label: 'Delete', icon: Trash2, danger: true, onSelect: ask('delete') },
      ]}
    />
  );

  return (
    <>
      <Row title={isYou ? `${name} (you)` : name} detail={email} action={menu}>
        {role === 'admin' && <Badge tone="brand">Administrator</Badge>}
        {disabled && <Badge tone="bad">Disabled</Badge>}
        {!disabled && !hasPassword && !linked && <Badge tone="warn">Invited</Badge>}
        {lastSignedInAt ? `Last signed in ${formatDateTime(lastSignedInAt)}` : 'Never signed in'}
      </Row>
      {asking && (
        <AccountDialog question={asking} account={account} onClose={() => setAsking(null)} />
      )}
    </>
  );
}
