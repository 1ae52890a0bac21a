import type { Link, VideoState } from '@puckroom/net';
import { isSocketPath } from '@puckroom/protocol';
import clsx from 'clsx';
import { Play } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { Stage } from '@/stage/stage';
import { Button } from '@/ui/button';
import { useIsAdvancing, usePlayback } from './use-playback';

/**
 * The host's picture, laid over the student's own stage and of the same shape. Pointer and keys go
 * through to that stage, which is also there at once whenever the video is not.
 */
export function VideoView({ link, stage }: { link: Link; stage: Stage }) {
  const state = useStore(link.video);
  const hasPeer = useStore(link.state, ({ path }) => !isSocketPath(path));
  const tracks = state.granted ? state.tracks : {};
  const videoRef = useRef<HTMLVideoElement>(null);
  const audioRef = useRef<HTMLAudioElement>(null);
  const playVideo = usePlayback(videoRef, tracks.video);
  const playAudio = usePlayback(audioRef, tracks.audio);
  const showing = useIsAdvancing(videoRef) && !!tracks.video;
  const [hasShown, setHasShown] = useState(false);
  if (showing && !hasShown) setHasShown(true);

  useEffect(() => {
    link.wantVideo(true);
    return () => link.wantVideo(false);
  }, [link]);
  useEffect(() => (showing ? stage.keepWhole() : undefined), [stage, showing]);

  return (
    <div className="pointer-events-none absolute inset-0">
      <video
        ref={videoRef}
        data-testid="video"
        data-showing={showing}
        aria-hidden
        muted
        playsInline
        disablePictureInPicture
        className={clsx('size-full bg-night object-contain', !showing && 'opacity-0')}
      />
      <audio ref={audioRef} />
      <div role="status" className="absolute inset-x-2 bottom-2 flex justify-center">
        {(playVideo ?? playAudio) ? (
          <Button
            variant="primary"
            icon={Play}
            className="pointer-events-auto"
            onClick={() => [playVideo, playAudio].forEach((play) => play?.())}
          >
            Tap to play
          </Button>
        ) : (
          !showing && (
            <p className="rounded-xl border border-line bg-card px-3 py-1.5 text-center text-sm font-bold">
              {whyNoVideo(state, hasPeer, hasShown)}
            </p>
          )
        )}
      </div>
    </div>
  );
}

function whyNoVideo({ granted }: VideoState, hasPeer: boolean, hasShown: boolean): string {
  if (!hasPeer) return 'This connection cannot carry video, so you have the normal view.';
  if (granted === false) return 'No video place is free, so you have the normal view.';
  return hasShown ? 'The video has paused, so you have the normal view.' : 'Starting the video…';
}
