import type { StudentSession, StudentTree } from '@puckroom/net';
import clsx from 'clsx';
import { MonitorPlay } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { Badge } from '@/ui/badge';
import { Notice } from '@/ui/notice';
import { whyNoCodecs } from './picture';
import { Viewer } from './viewer';

/** A presentation that has stood still this long gives the student their own stage back. */
const STALLED_MS = 4_000;

/** The teacher's presentation, over a student's stage for as long as there is one. */
export function Presentation({ session }: { session: StudentSession }) {
  const presenting = useStore(session.tree.state, (state) => state.presenting);
  if (!presenting) return null;
  if (typeof VideoDecoder === 'function') return <Screen tree={session.tree} />;
  return (
    <div className="absolute inset-x-2 bottom-2 z-30 mx-auto w-fit rounded-xl bg-card">
      <Notice tone="warn">
        Your teacher is presenting, but you cannot see it here: {whyNoCodecs()}
      </Notice>
    </div>
  );
}

function Screen({ tree }: { tree: StudentTree }) {
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const [flowing, setFlowing] = useState(false);

  useEffect(() => {
    const canvas = canvasRef.current;
    if (!canvas) return;
    let stall: ReturnType<typeof setTimeout> | undefined;
    const viewer = new Viewer(tree, (frame) => {
      const { displayWidth: width, displayHeight: height } = frame;
      if (canvas.width !== width || canvas.height !== height)
        Object.assign(canvas, { width, height });
      canvas.getContext('2d', { alpha: false })?.drawImage(frame, 0, 0);
      setFlowing(true);
      clearTimeout(stall);
      stall = setTimeout(() => setFlowing(false), STALLED_MS);
    });
    return () => {
      clearTimeout(stall);
      viewer.close();
    };
  }, [tree]);

  return (
    <div className={clsx('absolute inset-0 z-10 flex flex-col bg-night', !flowing && 'invisible')}>
      <canvas
        ref={canvasRef}
        role="img"
        aria-label="Your teacher’s presentation"
        data-testid="presentation"
        className="min-h-0 w-full flex-1 object-contain"
      />
      <p role="status" className="p-1 text-center">
        <Badge tone="brand" icon={MonitorPlay}>
          Your teacher is presenting
        </Badge>
      </p>
    </div>
  );
}
