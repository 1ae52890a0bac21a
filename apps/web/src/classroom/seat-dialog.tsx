import { LIMITS, type Seat } from '@puckroom/protocol';
import { FormDialog } from '@/ui/dialog';
import { Field } from '@/ui/field';
import type { RoomActions } from './room-api';

export type SeatQuestion = 'rename' | 'remove' | 'ban';

interface SeatDialogProps {
  question: SeatQuestion;
  seat: Seat;
  actions: RoomActions;
  onClose: () => void;
}

export function SeatDialog({ question, seat: { id, name }, actions, onClose }: SeatDialogProps) {
  switch (question) {
    case 'rename':
      return (
        <FormDialog
          title={`Rename ${name}`}
          submit="Rename"
          onSubmit={(field) => actions.updateSeat(id, { name: field('name') })}
          onClose={onClose}
        >
          <Field
            label="Name"
            name="name"
            defaultValue={name}
            maxLength={LIMITS.seatNameLength}
            required
          />
        </FormDialog>
      );
    case 'remove':
      return (
        <FormDialog
          title={`Remove ${name}?`}
          description="They lose their seat. They can join again unless you lock the room."
          submit="Remove"
          danger
          onSubmit={() => actions.removeSeat(id)}
          onClose={onClose}
        />
      );
    case 'ban':
      return (
        <FormDialog
          title={`Ban ${name}?`}
          description="Their name and their browser are kept out until this lesson ends, or you lift the ban in the room’s menu."
          submit="Ban"
          danger
          onSubmit={() => actions.banSeat(id)}
          onClose={onClose}
        />
      );
  }
}
