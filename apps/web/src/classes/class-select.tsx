import type { Room } from '@puckroom/protocol';
import { useState } from 'react';
import { messageOf } from '@/api/client';
import { Select } from '@/ui/field';
import { ShowMore } from '@/ui/loaded';
import { useClasses } from './class-api';

/** A room's class, as the form field `classId`. It is empty for none. */
export function ClassSelect({ current }: { current: Room['class'] }) {
  const classes = useClasses();
  const [classId, setClassId] = useState(current?.id ?? '');
  // The room's own class is there from the start, so saving early cannot lose it.
  const others = (classes.data ?? []).filter(({ id }) => id !== current?.id);
  const options = current ? [current, ...others] : others;
  const hint =
    classes.data && options.length === 0
      ? 'To take attendance, first make a class under Classes.'
      : 'For attendance. In the room’s settings, you can have students pick their name from its list.';

  return (
    <div>
      <Select
        label="Class"
        name="classId"
        hint={classes.error ? messageOf(classes.error) : hint}
        value={classId}
        onChange={(event) => setClassId(event.target.value)}
      >
        <option value="">None</option>
        {options.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <ShowMore query={classes} label="List older classes" />
    </div>
  );
}
