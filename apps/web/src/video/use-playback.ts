import { useEffect, useState, type RefObject } from 'react';

const STALLED_MS = 1_500;

/** Plays a track. Returns a function only if the browser wants a tap first: call it from one. */
export function usePlayback(
  ref: RefObject<HTMLMediaElement | null>,
  track: MediaStreamTrack | undefined,
): (() => void) | null {
  const [blocked, setBlocked] = useState<MediaStreamTrack | null>(null);

  useEffect(() => {
    const element = ref.current;
    if (!element || !track) return;
    element.srcObject = new MediaStream([track]);
    const play = () =>
      void element.play().catch((error: unknown) => {
        if (error instanceof DOMException && error.name === 'NotAllowedError') setBlocked(track);
      });
    // A phone pauses it on leaving the page, and there is no control to start it again.
    element.addEventListener('pause', play);
    play();
    return () => {
      element.removeEventListener('pause', play);
      element.srcObject = null;
    };
  }, [ref, track]);

  if (blocked !== track) return null;
  return () =>
    void ref.current?.play().then(
      () => setBlocked(null),
      () => undefined,
    );
}

/** Whether new frames are being shown. */
export function useIsAdvancing(ref: RefObject<HTMLVideoElement | null>): boolean {
  const [advancing, setAdvancing] = useState(false);

  useEffect(() => {
    const video = ref.current;
    // An older browser never gets the video, and keeps the normal view.
    if (!video || !('requestVideoFrameCallback' in video)) return;
    let stall: ReturnType<typeof setTimeout> | undefined;
    let request = video.requestVideoFrameCallback(function onFrame() {
      request = video.requestVideoFrameCallback(onFrame);
      setAdvancing(true);
      clearTimeout(stall);
      stall = setTimeout(() => setAdvancing(false), STALLED_MS);
    });
    return () => {
      clearTimeout(stall);
      video.cancelVideoFrameCallback(request);
    };
  }, [ref]);

  return advancing;
}
