import { LIMITS, type Room } from '@puckroom/protocol';
import { ClassSelect } from '@/classes/class-select';
import { Field } from '@/ui/field';
import type { Fields } from '@/ui/form';
import { usePolicy } from './policy';

/** The fields of a new room, or of one being edited. */
export function RoomFields({ room }: { room?: Room }) {
  const most = usePolicy().data?.capacity ?? LIMITS.maxCapacity;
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
      <ClassSelect current={room?.class ?? null} />
      <Field
        label="Seats"
        hint={`The most students that can be in the room at once. Your school allows ${most}.`}
        name="capacity"
        type="number"
        min={1}
        max={most}
        defaultValue={room?.capacity ?? Math.min(LIMITS.defaultCapacity, most)}
        required
      />
    </>
  );
}

export function readRoomFields(field: Fields) {
  return {
    name: field('name'),
    capacity: Number(field('capacity')),
    classId: field('classId') || null,
  };
}
