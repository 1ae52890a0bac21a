import clsx from 'clsx';
import { ZoomIn, ZoomOut } from 'lucide-react';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { Button } from '@/ui/button';

/**
 * A wide stage is small on an upright phone. This makes it wider than the screen, with a slider to
 * look along it, since a finger on the stage pulls pucks.
 */
export function CloseUp({ children }: { children: ReactNode }) {
  const [zoomed, setZoomed] = useState(false);
  const [percent, setPercent] = useState(50);

  return (
    <div className="flex size-full flex-col">
      <div data-pans={zoomed || undefined} className="min-h-0 flex-1 overflow-x-clip">
        <div
          style={{ '--along': `${percent}%` } as CSSProperties}
          className={clsx(
            'relative h-full',
            zoomed && 'upright:left-(--along) upright:w-[220%] upright:-translate-x-(--along)',
          )}
        >
          {children}
        </div>
      </div>
      <div className="hidden items-center justify-center gap-3 px-3 py-1 upright:flex">
        <Button
          size="sm"
          variant="quiet"
          icon={zoomed ? ZoomOut : ZoomIn}
          onClick={() => setZoomed(!zoomed)}
        >
          {zoomed ? 'Zoom out' : 'Zoom in'}
        </Button>
        {zoomed && (
          <input
            type="range"
            aria-label="Look left or right"
            value={percent}
            onChange={({ target }) => setPercent(target.valueAsNumber)}
            className="h-9 min-w-0 flex-1 accent-brand"
          />
        )}
      </div>
    </div>
  );
}
