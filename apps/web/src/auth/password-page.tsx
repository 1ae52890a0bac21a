'use client';

import { Form } from '@/ui/form';
import { FrontPage } from '@/ui/front-page';
import { NewPasswordField } from './new-password-field';
import { redeemLink } from './redeem-link';

export function PasswordPage() {
  return (
    <FrontPage title="Choose a password" lead="This link works once.">
      <Form
        submit="Save and sign in"
        onSubmit={(field) => redeemLink('/auth/password-link', { password: field('password') })}
      >
        <NewPasswordField />
      </Form>
    </FrontPage>
  );
}
