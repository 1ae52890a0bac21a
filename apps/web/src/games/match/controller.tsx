import clsx from 'clsx';
import { LocateFixed } from 'lucide-react';
import type { Controls } from '@/stage/controls/controls';
import { ThumbButton, ThumbStick } from '@/stage/controls/thumbs';
import type { Guide } from './guide';

interface ControllerProps {
  controls: Controls;
  guide: Guide;
  /** Under a picture on an upright phone, and over its corners on one held sideways. */
  besidePicture: boolean;
}

export function Controller({ controls, guide, besidePicture }: ControllerProps) {
  const { rightThumb, extraButton } = guide;
  const { label, button } = rightThumb;
  const side = clsx('flex flex-1 flex-col gap-2', besidePicture && 'landscape:max-w-36');
  return (
    <div
      role="group"
      aria-label="Controller"
      className={clsx(
        'pointer-events-none flex justify-between gap-3 p-3',
        besidePicture
          ? 'h-56 shrink-0 landscape:absolute landscape:inset-x-0 landscape:bottom-0'
          : 'min-h-44 flex-1',
      )}
    >
      <div className={side}>
        <ThumbButton
          controls={controls}
          button="tertiary"
          label="Find me"
          icon={<LocateFixed aria-hidden className="size-5" />}
        />
        <ThumbStick controls={controls} stick="move" label="Move" className="flex-1" />
      </div>
      <div className={side}>
        {extraButton && <ThumbButton controls={controls} {...extraButton} />}
        {rightThumb.aims ? (
          <ThumbStick
            controls={controls}
            stick="aim"
            holds={button}
            label={label}
            className="flex-1"
          />
        ) : (
          <ThumbButton
            controls={controls}
            button={button}
            label={label}
            className="flex-1 text-2xl"
          />
        )}
      </div>
    </div>
  );
}
