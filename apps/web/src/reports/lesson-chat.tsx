import type { ChatMessage, LessonReport } from '@puckroom/protocol';
import { useEffect } from 'react';
import { usePaged } from '@/api/use-paged';
import { ChatLog } from '@/chat/chat-log';
import { TranscriptButton } from '@/chat/transcript-button';
import { Loaded, ShowMore } from '@/ui/loaded';
import { lessonKeys, lessonPath } from './report-api';
import { reportTitle } from './report-words';

export function LessonChat({ report }: { report: LessonReport }) {
  const path = `${lessonPath(report.id)}/chat`;
  const chat = usePaged<ChatMessage>([...lessonKeys.one(report.id), 'chat'], path);

  // The duration grows with each refresh of a lesson in progress, and the chat follows it.
  const { refetch } = chat;
  useEffect(() => void refetch({ cancelRefetch: false }), [refetch, report.durationMs]);

  return (
    <Loaded query={chat}>
      {(newestFirst) => (
        <>
          {newestFirst.length > 0 && <TranscriptButton path={path} title={reportTitle(report)} />}
          <ChatLog
            messages={newestFirst.toReversed()}
            header={<ShowMore query={chat} label="Show earlier" />}
          />
        </>
      )}
    </Loaded>
  );
}
