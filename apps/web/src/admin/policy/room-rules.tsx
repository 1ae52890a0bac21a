import { LIMITS, MIB, type Policy, type UpdatePolicyRequest } from '@puckroom/protocol';
import { useState } from 'react';
import { Field } from '@/ui/field';
import { Form, type Fields } from '@/ui/form';
import { Segmented } from '@/ui/segmented';
import { Switch } from '@/ui/switch';
import { useSavePolicy } from './use-save-policy';

export function RoomRules({ saved }: { saved: Policy }) {
  const save = useSavePolicy(saved);
  const [draft, setDraft] = useState<UpdatePolicyRequest>({});
  const set = (changes: UpdatePolicyRequest) => setDraft({ ...draft, ...changes });
  const { chat, privateChat, files, names } = { ...saved, ...draft };

  const submit = (field: Fields) =>
    save({
      ...draft,
      capacity: Number(field('capacity')),
      maxFileBytes: Math.ceil(Number(field('fileMb')) * MIB),
    });

  return (
    // The button stays in view, or a choice made above the fold would look saved.
    <div className="px-4 pt-4">
      <Form
        submit="Save rules"
        onSubmit={submit}
        footerClassName="sticky bottom-0 justify-end border-t border-line bg-card py-3"
      >
        <Segmented
          label="Students’ chat"
          value={chat}
          options={[
            { value: 'off', label: 'Off' },
            { value: 'teacher', label: 'To the teacher' },
            { value: 'room', label: 'To everyone' },
          ]}
          onChange={(mode) => set({ chat: mode })}
        />
        <Switch
          label="Private messages"
          hint="Between students. They stay off until a teacher turns them on."
          checked={privateChat && chat === 'room'}
          disabled={chat !== 'room'}
          onChange={(on) => set({ privateChat: on })}
        />
        <Segmented
          label="Names"
          hint="With generated names only, no student gives a name on joining."
          value={names}
          options={[
            { value: 'generated', label: 'Generated only' },
            { value: 'class', label: 'Also class lists' },
            { value: 'typed', label: 'Also typed' },
          ]}
          onChange={(mode) => set({ names: mode })}
        />
        <Segmented
          label="Sharing files"
          value={files}
          options={[
            { value: 'off', label: 'No files' },
            { value: 'teacher', label: 'With the teacher' },
            { value: 'room', label: 'With everyone' },
          ]}
          onChange={(mode) => set({ files: mode })}
        />
        <div className="grid gap-4 sm:grid-cols-2">
          <Field
            label="Largest file, in MB"
            hint={`Up to ${LIMITS.maxFileBytes / MIB}.`}
            name="fileMb"
            type="number"
            step="any"
            min={0.001}
            max={LIMITS.maxFileBytes / MIB}
            defaultValue={saved.maxFileBytes / MIB}
            required
          />
          <Field
            label="Seats in a room"
            hint="Students who are already seated stay."
            name="capacity"
            type="number"
            min={1}
            max={LIMITS.maxCapacity}
            defaultValue={saved.capacity}
            required
          />
        </div>
      </Form>
    </div>
  );
}
