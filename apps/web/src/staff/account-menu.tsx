import { CircleUserRound, KeyRound, LogOut } from 'lucide-react';
import { useState } from 'react';
import { api } from '@/api/client';
import { Button } from '@/ui/button';
import { Menu } from '@/ui/menu';
import { toastError } from '@/ui/toast';
import { ChangePassword } from './change-password';
import { useUser } from './signed-in';

function signOut() {
  api('POST', '/auth/logout').then(() => location.assign('/login/'), toastError);
}

export function AccountMenu() {
  const { name } = useUser();
  const [changingPassword, setChangingPassword] = useState(false);
  return (
    <>
      <Menu
        trigger={
          <Button variant="quiet" icon={CircleUserRound} className="ml-auto" data-testid="account">
            <span className="max-w-40 truncate max-sm:sr-only">{name}</span>
          </Button>
        }
        items={[
          { label: 'Change password', icon: KeyRound, onSelect: () => setChangingPassword(true) },
          { label: 'Sign out', icon: LogOut, onSelect: signOut },
        ]}
      />
      {changingPassword && <ChangePassword onClose={() => setChangingPassword(false)} />}
    </>
  );
}
