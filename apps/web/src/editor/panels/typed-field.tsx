import { SCENE_RANGES, type Scene, type SceneQuantity } from '@puckroom/protocol';
import clsx from 'clsx';
import { useId, useState, type ChangeEvent } from 'react';
import { CONTROL_CLASS } from '@/ui/field';
import type { Edit, Editor } from '../model/editor';
import { readQuantity } from '../model/properties';

interface TypedFieldProps {
  editor: Editor;
  label: string;
  unit?: string;
  value: string;
  placeholder?: string;
  type?: 'text' | 'color' | 'lines';
  className?: string;
  /** The edit that the text asks for, or the reason why it will not do. */
  read: (text: string) => Edit | string;
}

/** The scene follows as one types, in one step of the history, and goes back while the text is wrong. */
export function TypedField(props: TypedFieldProps) {
  const { editor, label, unit, value, placeholder, type = 'text', className, read } = props;
  const id = useId();
  const [typing, setTyping] = useState<{
    text: string;
    fault: string | null;
    attempt: (edit: Edit) => void;
  } | null>(null);

  function onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
    const attempt = typing?.attempt ?? editor.begin();
    const edit = read(target.value);
    const refused = typeof edit === 'string';
    attempt(refused ? (scene) => scene : edit);
    setTyping({ text: target.value, fault: refused ? `${label} ${edit}.` : null, attempt });
  }

  function onBlur() {
    if (typing?.fault) editor.set({ problem: `${typing.fault} It was left as it was.` });
    setTyping(null);
  }

  const control = {
    id,
    value: typing?.text ?? value,
    placeholder,
    autoComplete: 'off',
    'aria-invalid': !!typing?.fault,
    'aria-describedby': `${id}-fault`,
    className: clsx(CONTROL_CLASS, 'min-h-9! rounded-lg! px-2! py-1 tabular-nums'),
    onChange,
    onBlur,
  };
  return (
    <div className={clsx('grid min-w-0 content-start gap-0.5', className)}>
      <label htmlFor={id} className="text-sm font-bold">
        {label} {unit && <span className="font-normal text-muted">({unit})</span>}
      </label>
      {type === 'lines' ? <textarea rows={3} {...control} /> : <input type={type} {...control} />}
      <p id={`${id}-fault`} aria-live="polite" className="text-sm text-bad">
        {typing?.fault}
      </p>
    </div>
  );
}

interface QuantityFieldProps {
  editor: Editor;
  label: string;
  quantity: SceneQuantity;
  /** Not a number where the selected parts differ. */
  value: unknown;
  set: (scene: Scene, value: number) => Scene;
}

export function QuantityField({ quantity, value, set, ...field }: QuantityFieldProps) {
  const known = typeof value === 'number';
  return (
    <TypedField
      {...field}
      unit={SCENE_RANGES[quantity].unit}
      value={known ? String(Number(value.toPrecision(7))) : ''}
      placeholder={known ? undefined : 'Mixed'}
      read={(text) => {
        const number = readQuantity(text, quantity);
        return typeof number === 'string' ? number : (scene) => set(scene, number);
      }}
    />
  );
}
