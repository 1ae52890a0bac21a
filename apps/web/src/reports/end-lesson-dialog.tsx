import { FormDialog } from '@/ui/dialog';
import { useLessonActions } from './report-api';

export function EndLessonDialog({ lessonId, onClose }: { lessonId: string; onClose: () => void }) {
  const actions = useLessonActions(lessonId);
  return (
    <FormDialog
      title="End the lesson?"
      description="Everyone leaves, and the report is kept. Your next class uses the same code, and starts with no chat, scores or bans."
      submit="End lesson"
      danger
      onSubmit={actions.end}
      onClose={onClose}
    />
  );
}
