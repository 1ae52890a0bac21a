'use client';

import { Field } from '@/ui/field';
import { Form, type Fields } from '@/ui/form';
import { FrontPage } from '@/ui/front-page';
import { NewPasswordField } from './new-password-field';
import { redeemLink } from './redeem-link';

function setUp(field: Fields) {
  return redeemLink('/auth/setup', {
    name: field('name'),
    email: field('email'),
    password: field('password'),
  });
}

export function SetupPage() {
  return (
    <FrontPage title="Welcome" lead="Create the first administrator. You can teach with it too.">
      <Form submit="Create administrator" onSubmit={setUp}>
        <Field label="Name" hint="Students see it." name="name" autoComplete="name" required />
        <Field label="Email" name="email" type="email" autoComplete="username" required />
        <NewPasswordField />
      </Form>
    </FrontPage>
  );
}
