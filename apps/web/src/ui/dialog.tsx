'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { Button, IconButton } from './button';
import { Form } from './form';

interface DialogProps {
  title: string;
  description?: ReactNode;
  wide?: boolean;
  onClose: () => void;
  children?: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, description, wide = false, onClose, children }: DialogProps) {
  // Radix returns the focus only to a trigger of its own.
  const [opener] = useState(() => document.activeElement);

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 grid place-items-center overflow-y-auto bg-night/65 p-3">
          <Radix.Content
            className={clsx(
              'relative grid w-full min-w-0 animate-rise grid-cols-1 gap-4 card p-5 sm:p-6',
              wide ? 'max-w-3xl' : 'max-w-md',
            )}
            {...(!description && { 'aria-describedby': undefined })}
            onCloseAutoFocus={() => {
              if (opener instanceof HTMLElement) opener.focus();
            }}
          >
            <Radix.Title className="pr-9 text-xl font-black wrap-anywhere">{title}</Radix.Title>
            {description && (
              <Radix.Description className="-mt-2 text-muted">{description}</Radix.Description>
            )}
            {children}
            <Radix.Close asChild>
              <IconButton icon={X} label="Close" size="sm" className="absolute! top-4 right-4" />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

type FormDialogProps = DialogProps &
  Pick<ComponentProps<typeof Form>, 'submit' | 'onSubmit'> & {
    /** For what cannot be undone. */
    danger?: boolean;
  };

/** Asks, with or without fields, and closes once `onSubmit` has succeeded. */
export function FormDialog({ submit, onSubmit, danger, children, ...dialog }: FormDialogProps) {
  return (
    <Dialog {...dialog}>
      <Form
        submit={submit}
        look={{ variant: danger ? 'danger' : 'primary' }}
        onSubmit={(field) => onSubmit(field).then(dialog.onClose)}
        secondary={<Button onClick={dialog.onClose}>Cancel</Button>}
      >
        {children}
      </Form>
    </Dialog>
  );
}
