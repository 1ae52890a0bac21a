'use client';

import { api } from '@/api/client';
import { Field } from '@/ui/field';
import { Form, type Fields } from '@/ui/form';
import { FrontPage } from '@/ui/front-page';
import { afterSignIn } from './after-sign-in';
import { SchoolSignIn } from './school-sign-in';
import { useOidcProvider } from './use-oidc-provider';

async function signIn(field: Fields) {
  await api('POST', '/auth/login', { email: field('email'), password: field('password') });
  location.assign(afterSignIn(location.href));
}

export function LoginPage() {
  const provider = useOidcProvider();
  return (
    <FrontPage
      title="Teacher sign-in"
      footer={
        <a href="/" className="text-link">
          Student? Join with a code
        </a>
      }
    >
      {provider && <SchoolSignIn provider={provider} />}
      <Form
        submit="Sign in"
        look={{ variant: provider ? 'secondary' : 'primary' }}
        onSubmit={signIn}
      >
        <Field label="Email" name="email" type="email" autoComplete="username" required />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </Form>
    </FrontPage>
  );
}
