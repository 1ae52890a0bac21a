import type { Account } from '@puckroom/protocol';
import { Field, Select } from '@/ui/field';
import type { Fields } from '@/ui/form';

/** The fields of an invitation, or of an account being edited. */
export function AccountFields({ account }: { account?: Account }) {
  return (
    <>
      <Field
        label="Name"
        hint="Students see it."
        name="name"
        defaultValue={account?.name}
        maxLength={80}
        autoComplete="off"
        required
      />
      <Field
        label="Email"
        name="email"
        type="email"
        defaultValue={account?.email}
        autoComplete="off"
        required
      />
      <Select
        label="Role"
        hint={account && 'A change of role signs them out.'}
        name="role"
        defaultValue={account?.role}
      >
        <option value="teacher">Teacher</option>
        <option value="admin">Administrator</option>
      </Select>
    </>
  );
}

export function readAccountFields(field: Fields) {
  const role = field('role') === 'admin' ? 'admin' : 'teacher';
  return { name: field('name'), email: field('email'), role } as const;
}
