import { Ellipsis, LogOut, Maximize, Minimize, Video, VideoOff } from 'lucide-react';
import { useState } from 'react';
import { useViewChoice } from '@/games/view-choice';
import { LaterMenu } from '@/ui/later-menu';
import { canFullScreen, useFullScreen } from '@/ui/use-full-screen';
import { useLater } from '@/ui/use-later';

const loadDialogs = () => import('@/ui/dialog');

export function StudentMenu({ onLeave }: { onLeave: () => Promise<void> }) {
  const video = useViewChoice(({ view }) => view === 'video');
  const [fullScreen, setFullScreen] = useFullScreen();
  const [leaving, setLeaving] = useState(false);
  const dialogs = useLater(loadDialogs, leaving);

  return (
    <>
      <LaterMenu
        icon={Ellipsis}
        label="More"
        items={[
          {
            label: video ? 'Stop the video' : 'Watch as video',
            icon: video ? VideoOff : Video,
            onSelect: () => useViewChoice.setState({ view: video ? 'state' : 'video' }),
          },
          canFullScreen() && {
            label: fullScreen ? 'Exit full screen' : 'Full screen',
            icon: fullScreen ? Minimize : Maximize,
            onSelect: () => setFullScreen(!fullScreen),
          },
          { label: 'Leave', icon: LogOut, danger: true, onSelect: () => setLeaving(true) },
        ]}
      />
      {leaving && dialogs && (
        <dialogs.FormDialog
          title="Leave this room?"
          description="You will lose your seat and your score."
          submit="Leave"
          danger
          onSubmit={onLeave}
          onClose={() => setLeaving(false)}
        />
      )}
    </>
  );
}
