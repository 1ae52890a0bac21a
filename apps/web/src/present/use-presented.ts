import type { StudentTree } from '@puckroom/net';
import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { useLater } from '@/ui/use-later';

/** A presentation that has stood still this long gives the student their own stage back. */
const STALLED_MS = 4_000;

const loadViewer = () => import('./viewer');

export interface Presented {
  /** Always holds the latest frame. */
  canvas: HTMLCanvasElement;
  isStage: boolean;
}

export const canShowPresentations = () => typeof VideoDecoder === 'function';

/** What the teacher presents, for as long as its frames flow. */
export function usePresented(tree: StudentTree): Presented | null {
  const presenting = useStore(tree.state, (state) => state.presenting) && canShowPresentations();
  const loaded = useLater(loadViewer, presenting);
  const [presented, setPresented] = useState<Presented | null>(null);

  useEffect(() => {
    if (!presenting || !loaded) return;
    const canvas = document.createElement('canvas');
    let stall: ReturnType<typeof setTimeout> | undefined;
    const viewer = new loaded.Viewer(tree, (frame, isStage) => {
      const { displayWidth: width, displayHeight: height } = frame;
      if (canvas.width !== width || canvas.height !== height)
        Object.assign(canvas, { width, height });
      canvas.getContext('2d', { alpha: false })?.drawImage(frame, 0, 0);
      setPresented((last) => (last?.isStage === isStage ? last : { canvas, isStage }));
      clearTimeout(stall);
      stall = setTimeout(() => setPresented(null), STALLED_MS);
    });
    return () => {
      clearTimeout(stall);
      viewer.close();
      setPresented(null);
    };
  }, [tree, presenting, loaded]);

  return presented;
}
