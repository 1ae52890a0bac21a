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
import { FormDialog } from '@/ui/dialog';
import { formatDateTime } from '@/ui/format';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import { Row } from '../rows';
import { AccountFields, readAccountFields } from './account-fields';
import type { IssuedLink } from './link-dialog';
import { usePeopleApi } from './people-api';
import { SessionsDialog } from './sessions-dialog';

type Question = 'edit' | 'sessions' | 'unlink' | 'disable' | 'delete';

interface AccountRowProps {
  account: Account;
  onLink: (link: IssuedLink) => void;
}

export function AccountRow({ account, onLink }: AccountRowProps) {
  const { id, name, email, role, disabled, hasPassword, linked, lastSignedInAt } = account;
  const isYou = useUser().id === id;
  const { change, update } = usePeopleApi();
  const [asking, setAsking] = useState<Question | null>(null);
  const ask = (question: Question) => () => setAsking(question);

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
      {asking && <Asking question={asking} account={account} onClose={() => setAsking(null)} />}
    </>
  );
}

function Asking(props: { question: Question; account: Account; onClose: () => void }) {
  const { question, account, onClose } = props;
  const { id, name } = account;
  const { change, update } = usePeopleApi();

  switch (question) {
    case 'sessions':
      return <SessionsDialog account={account} onClose={onClose} />;
    case 'edit':
      return (
        <FormDialog
          title={`Edit ${name}`}
          submit="Save"
          onSubmit={(field) => update(id, readAccountFields(field))}
          onClose={onClose}
        >
          <AccountFields account={account} />
        </FormDialog>
      );
    case 'unlink':
      return (
        <FormDialog
          title="Unlink the school account?"
          description={`Whichever school account next signs in as ${account.email} becomes ${name}. Do this if their account was made anew.`}
          submit="Unlink"
          onSubmit={() => update(id, { linked: false })}
          onClose={onClose}
        />
      );
    case 'disable':
      return (
        <FormDialog
          title={`Disable ${name}?`}
          description="They are signed out and their rooms are closed. Nothing is deleted, and you can enable them again."
          submit="Disable"
          danger
          onSubmit={() => update(id, { disabled: true })}
          onClose={onClose}
        />
      );
    case 'delete':
      return (
        <FormDialog
          title={`Delete ${name}?`}
          description="Their rooms, classes, lesson reports and saved scenes are deleted too. This cannot be undone. To keep them, disable the account instead."
          submit="Delete"
          danger
          onSubmit={() => change('DELETE', `/${id}`)}
          onClose={onClose}
        />
      );
  }
}
