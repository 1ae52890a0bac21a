import { LIMITS } from '@puckroom/protocol';
import { Field } from '@/ui/field';

export function NewPasswordField({ label = 'Password' }: { label?: string }) {
  return (
    <Field
      label={label}
      hint={`At least ${LIMITS.minPasswordLength} characters. A few unrelated words work well.`}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={LIMITS.minPasswordLength}
      maxLength={LIMITS.maxPasswordLength}
      required
    />
  );
}
