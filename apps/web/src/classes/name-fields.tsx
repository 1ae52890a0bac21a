import { CLASS_LIMITS } from '@puckroom/protocol';
import { Field } from '@/ui/field';

const NAME = { name: 'name', autoComplete: 'off', dir: 'auto', required: true };

export function ClassNameField({ name }: { name?: string }) {
  return (
    <Field
      {...NAME}
      label="Class name"
      placeholder="9B"
      defaultValue={name}
      maxLength={CLASS_LIMITS.nameLength}
    />
  );
}

export function StudentNameField({ name }: { name?: string }) {
  return (
    <Field
      {...NAME}
      label="Student’s name"
      defaultValue={name}
      maxLength={CLASS_LIMITS.studentNameLength}
    />
  );
}
