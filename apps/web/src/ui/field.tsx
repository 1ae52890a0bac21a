import clsx from 'clsx';
import { useId, type ComponentProps, type ReactNode } from 'react';

export const CONTROL_CLASS =
  'min-h-11 w-full min-w-0 rounded-xl border border-edge bg-card px-3 text-ink ' +
  'placeholder:text-muted focus-visible:outline-offset-0 disabled:opacity-60 aria-invalid:border-bad';

interface Labels {
  label: string;
  hint?: ReactNode;
}

interface ControlAttributes {
  id: string;
  'aria-describedby': string | undefined;
}

function Labelled({
  label,
  hint,
  children,
}: Labels & { children: (attributes: ControlAttributes) => ReactNode }) {
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div className="grid min-w-0 content-start gap-1.5 text-left">
      <label htmlFor={id} className="font-bold">
        {label}
      </label>
      {children({ id, 'aria-describedby': hintId })}
      {hint && (
        <p id={hintId} className="text-sm text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Field({ label, hint, className, ...props }: ComponentProps<'input'> & Labels) {
  return (
    <Labelled label={label} hint={hint}>
      {(attributes) => (
        <input className={clsx(CONTROL_CLASS, className)} {...attributes} {...props} />
      )}
    </Labelled>
  );
}

export function Select({ label, hint, className, ...props }: ComponentProps<'select'> & Labels) {
  return (
    <Labelled label={label} hint={hint}>
      {(attributes) => (
        <select className={clsx(CONTROL_CLASS, className)} {...attributes} {...props} />
      )}
    </Labelled>
  );
}
