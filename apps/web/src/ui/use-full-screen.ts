import { useEffect, useState } from 'react';

/** An iPhone has no such property, whatever the types say. */
export function canFullScreen(): boolean {
  return 'fullscreenEnabled' in document && document.fullscreenEnabled;
}

/**
 * Where a browser has no full screen or refuses it, `on` still changes, so a page's layout can follow.
 * The whole document goes full screen, so that dialogs and menus still show.
 */
export function useFullScreen(): [on: boolean, set: (on: boolean) => void] {
  const [on, setOn] = useState(false);

  useEffect(() => {
    const follow = () => setOn(document.fullscreenElement !== null);
    document.addEventListener('fullscreenchange', follow);
    return () => document.removeEventListener('fullscreenchange', follow);
  }, []);

  function set(wanted: boolean) {
    setOn(wanted);
    if (!canFullScreen()) return;
    const change = wanted
      ? document.documentElement.requestFullscreen()
      : document.exitFullscreen();
    change.catch(() => undefined);
  }

  return [on, set];
}
