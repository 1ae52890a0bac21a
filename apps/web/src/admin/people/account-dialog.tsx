import type { Account } from '@puckroom/protocol';
import { FormDialog } from '@/ui/dialog';
import { AccountFields, readAccountFields } from './account-fields';
import { usePeopleApi } from './people-api';
import { SessionsDialog } from './sessions-dialog';

export type AccountQuestion = 'edit' | 'sessions' | 'unlink' | 'disable' | 'delete';

interface AccountDialogProps {
  question: AccountQuestion;
  account: Account;
  onClose: () => void;
}

export function AccountDialog({ question, account, onClose }: AccountDialogProps) {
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
