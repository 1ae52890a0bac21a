import { SCENE_LIMITS } from '@puckroom/protocol';
import { Field } from '@/ui/field';

export function SceneNameField({ name }: { name: string }) {
  return (
    <Field
      label="Name"
      name="name"
      required
      autoComplete="off"
      maxLength={SCENE_LIMITS.nameLength}
      defaultValue={name}
    />
  );
}
