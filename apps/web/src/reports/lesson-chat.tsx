import type { ChatMessage, LessonReport } from '@puckroom/protocol';
import { Download } from 'lucide-react';
import { useEffect } from 'react';
import { usePaged } from '@/api/use-paged';
import { ChatLog } from '@/chat/chat-log';
import { downloadTranscript } from '@/chat/transcript';
import { Button } from '@/ui/button';
import { Loaded, ShowMore } from '@/ui/loaded';
import { toastError } from '@/ui/toast';
import { lessonKeys, lessonPath } from './report-api';
import { reportTitle } from './report-words';

export function LessonChat({ report }: { report: LessonReport }) {
  const path = `${lessonPath(report.id)}/chat`;
  const chat = usePaged<ChatMessage>([...lessonKeys.one(report.id), 'chat'], path);
  const save = () => void downloadTranscript(path, reportTitle(report)).catch(toastError);

  // The duration grows with each refresh of a lesson in progress, and the chat follows it.
  const { refetch } = chat;
  useEffect(() => void refetch({ cancelRefetch: false }), [refetch, report.durationMs]);

  return (
    <Loaded query={chat}>
      {(newestFirst) => (
        <>
          {newestFirst.length > 0 && (
            <Button
              size="sm"
              variant="quiet"
              icon={Download}
              className="mx-3 mt-2 self-end print:hidden"
              onClick={save}
            >
              Transcript
            </Button>
          )}
          <ChatLog
            messages={newestFirst.toReversed()}
            header={<ShowMore query={chat} label="Show earlier" />}
          />
        </>
      )}
    </Loaded>
  );
}
