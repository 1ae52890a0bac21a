import clsx from 'clsx';
import { useId } from 'react';

export interface Segment<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

interface SegmentedProps<Value> {
  label: string;
  hideLabel?: boolean;
  hint?: string;
  value: Value;
  options: readonly Segment<Value>[];
  onChange: (value: Value) => void;
}

/** One choice among a few, all in view. */
export function Segmented<Value extends string | number>(props: SegmentedProps<Value>) {
  const { label, hideLabel = false, hint, value, options, onChange } = props;
  const name = useId();
  return (
    <fieldset className="min-w-0">
      <legend className={clsx('mb-1.5 font-bold', hideLabel && 'sr-only')}>{label}</legend>
      <div className="flex gap-1 rounded-xl bg-well p-1">
        {options.map((option) => (
          <label
            key={option.value}
            className={clsx(
              'relative grid min-h-9 flex-auto place-items-center rounded-lg text-center text-sm font-extrabold text-muted outline-brand has-checked:bg-brand has-checked:text-on-brand has-focus-visible:outline-3 has-focus-visible:outline-offset-2 has-disabled:opacity-50',
              options.length > 4 ? 'px-0.5' : 'px-2 max-[23rem]:px-0.5',
            )}
          >
            <input
              type="radio"
              name={name}
              className="absolute inset-0 size-full opacity-0 enabled:cursor-pointer"
              checked={option.value === value}
              disabled={option.disabled}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
      {hint && <p className="mt-1.5 text-sm text-muted">{hint}</p>}
    </fieldset>
  );
}
