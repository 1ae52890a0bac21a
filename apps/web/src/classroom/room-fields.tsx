import { LIMITS, type Room } from '@puckroom/protocol';
import { Field } from '@/ui/field';
import type { Fields } from '@/ui/form';

/** The fields of a new room, or of one being edited. */
export function RoomFields({ room }: { room?: Room }) {
  return (
    <>
      <Field
        label="Room name"
        name="name"
        placeholder="Year 9 physics"
        defaultValue={room?.name}
        maxLength={LIMITS.roomNameLength}
        autoComplete="off"
        required
      />
      <Field
        label="Seats"
        hint="The most students that can be in the room at once."
        name="capacity"
        type="number"
        min={1}
        max={LIMITS.maxCapacity}
        defaultValue={room?.capacity ?? LIMITS.defaultCapacity}
        required
      />
    </>
  );
}

export function readRoomFields(field: Fields) {
  return { name: field('name'), capacity: Number(field('capacity')) };
}
