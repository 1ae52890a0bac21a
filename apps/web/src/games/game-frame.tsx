import { Component, Suspense, useEffect, useState, type ReactNode } from 'react';
import type { Stage } from '@/stage/stage';
import { useMovableCanvas } from '@/stage/use-movable-canvas';
import type { GameFront } from './front';
import { loadFront } from './registry';

const RETRY_MS = 2000;

interface GameFrameProps {
  stage: Stage;
  game: string | undefined;
  /** Laid over the canvas, wherever the screen puts that. */
  overlay?: ReactNode;
  /** Puts the canvas in the game's screen, if it has one. */
  children: (front: GameFront, canvas: ReactNode) => ReactNode;
}

/** Draws the stage at once, and the game's skin and screen around it when they have arrived. */
export function GameFrame({ stage, game, overlay, children }: GameFrameProps) {
  const front = useFront(stage, game);
  const { keeper, place } = useMovableCanvas(stage, front?.keyboardHelp, overlay);
  return (
    <>
      {keeper}
      <ScreenBoundary key={game} canvas={place}>
        <Suspense fallback={place}>{(front && children(front, place)) ?? place}</Suspense>
      </ScreenBoundary>
    </>
  );
}

function useFront(stage: Stage, game: string | undefined): GameFront | null {
  const [loaded, setLoaded] = useState<{ game: string; front: GameFront } | null>(null);
  useEffect(() => {
    if (!game) return;
    let wanted = true;
    const load = () =>
      void loadFront(game).then(
        (front) => {
          if (front.skin) stage.skins.set(game, front.skin);
          if (wanted) setLoaded({ game, front });
        },
        () => wanted && setTimeout(load, RETRY_MS),
      );
    load();
    return () => void (wanted = false);
  }, [stage, game]);
  return loaded && loaded.game === game ? loaded.front : null;
}

/** A screen that fails to load or to draw must not take the room's page with it. */
class ScreenBoundary extends Component<{ canvas: ReactNode; children: ReactNode }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="flex size-full flex-col">
        <p role="alert" className="bg-sun px-4 py-2 text-center font-bold text-night">
          Part of this game did not load. Reload the page to get it.
        </p>
        <div className="min-h-0 flex-1">{this.props.canvas}</div>
      </div>
    );
  }
}
