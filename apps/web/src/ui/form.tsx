'use client';

import clsx from 'clsx';
import { useState, type ReactNode } from 'react';
import { messageOf } from '@/api/client';
import { Button, type Look } from './button';
import { Notice } from './notice';

/** The text of the form's field of that name. */
export type Fields = (name: string) => string;

interface FormProps {
  submit: string;
  look?: Look;
  /** A rejection is shown above the button, and what was typed stays. */
  onSubmit: (field: Fields) => Promise<unknown>;
  /** Beside the submit button. */
  secondary?: ReactNode;
  /** For the row of buttons. */
  footerClassName?: string;
  /** Below an error, such as ways to mend it. */
  help?: (error: unknown) => ReactNode;
  children?: ReactNode;
}

export function Form({
  submit,
  look,
  onSubmit,
  secondary,
  footerClassName,
  help,
  children,
}: FormProps) {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<unknown>(null);

  function send(data: FormData) {
    setBusy(true);
    setError(null);
    onSubmit((name) => {
      const value = data.get(name);
      return typeof value === 'string' ? value : '';
    })
      .catch(setError)
      .finally(() => setBusy(false));
  }

  return (
    <form
      // Were the page's script to fail, a GET would put passwords in the address.
      method="post"
      className="grid gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        send(new FormData(event.currentTarget));
      }}
    >
      {children}
      {error !== null && <Notice tone="bad">{messageOf(error)}</Notice>}
      {error !== null && help?.(error)}
      <div
        className={clsx(
          'gap-2',
          secondary ? 'flex flex-wrap justify-end' : 'grid',
          footerClassName,
        )}
      >
        {secondary}
        <Button type="submit" variant="primary" busy={busy} {...look}>
          {submit}
        </Button>
      </div>
    </form>
  );
}
