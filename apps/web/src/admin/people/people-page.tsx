'use client';

import type { Account, CreatedUser } from '@puckroom/protocol';
import { SearchX, UserPlus } from 'lucide-react';
import { useState } from 'react';
import { usePaged } from '@/api/use-paged';
import { Button } from '@/ui/button';
import { FormDialog } from '@/ui/dialog';
import type { Fields } from '@/ui/form';
import { PagedList } from '@/ui/loaded';
import { SearchBox } from '@/ui/search-box';
import { EmptyCard } from '@/ui/states';
import { AdminPage } from '../admin-page';
import { Rows } from '../rows';
import { AccountFields, readAccountFields } from './account-fields';
import { AccountRow } from './account-row';
import { LinkDialog, type IssuedLink } from './link-dialog';
import { PEOPLE_KEY, usePeopleApi } from './people-api';

export function PeoplePage() {
  const [search, setSearch] = useState('');
  const [inviting, setInviting] = useState(false);
  const [link, setLink] = useState<IssuedLink | null>(null);
  const accounts = usePaged<Account>(PEOPLE_KEY, '/users', search ? { search } : {});
  const { change } = usePeopleApi();

  async function invite(field: Fields) {
    const account = readAccountFields(field);
    const { invitationUrl: url } = await change<CreatedUser>('POST', '', account);
    if (url) setLink({ name: account.name, url });
  }

  return (
    <AdminPage
      title="Staff"
      lead="Only the people on this list can sign in."
      actions={
        <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
          Invite
        </Button>
      }
    >
      <SearchBox label="Search by name or email" onSearch={setSearch} />
      <PagedList query={accounts} empty={<EmptyCard icon={SearchX} title="No one matches" />}>
        {(items) => (
          <Rows label="Staff">
            {items.map((account) => (
              <AccountRow key={account.id} account={account} onLink={setLink} />
            ))}
          </Rows>
        )}
      </PagedList>
      {inviting && (
        <FormDialog
          title="Invite someone"
          submit="Invite"
          onSubmit={invite}
          onClose={() => setInviting(false)}
        >
          <AccountFields />
        </FormDialog>
      )}
      {link && !inviting && <LinkDialog link={link} onClose={() => setLink(null)} />}
    </AdminPage>
  );
}
