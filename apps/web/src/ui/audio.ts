let audio: AudioContext | undefined;

/** The page's sound. Safari stays silent until this has been called during a tap or a key press. */
export function wakeAudio(): AudioContext {
  audio ??= new AudioContext();
  void audio.resume();
  return audio;
}

export function audioIfAwake(): AudioContext | undefined {
  return audio?.state === 'running' ? audio : undefined;
}

/** Follows the events that let a page start its sound, until the result is called. */
export function onGesture(listener: () => void): () => void {
  const listening = new AbortController();
  for (const type of ['pointerup', 'keydown']) {
    addEventListener(type, listener, { signal: listening.signal });
  }
  return () => listening.abort();
}
