import { api } from '@/api/client';
import { NewPasswordField } from '@/auth/new-password-field';
import { FormDialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import type { Fields } from '@/ui/form';
import { toast } from '@/ui/toast';

async function changePassword(field: Fields) {
  await api('POST', '/auth/password', {
    currentPassword: field('current'),
    password: field('password'),
  });
  toast('Your password is changed.');
}

export function ChangePassword({ onClose }: { onClose: () => void }) {
  return (
    <FormDialog
      title="Change your password"
      description="Your other devices are signed out."
      submit="Change password"
      onSubmit={changePassword}
      onClose={onClose}
    >
      <Field
        label="Current password"
        name="current"
        type="password"
        autoComplete="current-password"
        required
      />
      <NewPasswordField label="New password" />
    </FormDialog>
  );
}
