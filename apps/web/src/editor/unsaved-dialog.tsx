import { Button } from '@/ui/button';
import { Dialog } from '@/ui/dialog';
import { Form } from '@/ui/form';
import { toastError } from '@/ui/toast';

const WITHOUT_SAVING = { close: 'Discard changes', run: 'Run without saving' };

interface UnsavedDialogProps {
  verb: keyof typeof WITHOUT_SAVING;
  onSave: () => Promise<void>;
  onLeave: () => Promise<void>;
  onStay: () => void;
}

export function UnsavedDialog({ verb, onSave, onLeave, onStay }: UnsavedDialogProps) {
  return (
    <Dialog
      title="Save this scene?"
      description="Your changes are not in your scenes yet."
      onClose={onStay}
    >
      <div className="grid gap-2">
        <Form submit={`Save and ${verb}`} onSubmit={() => onSave().then(onLeave)} />
        <Button onClick={() => void onLeave().catch(toastError)}>{WITHOUT_SAVING[verb]}</Button>
        <Button variant="quiet" onClick={onStay}>
          Keep editing
        </Button>
      </div>
    </Dialog>
  );
}
