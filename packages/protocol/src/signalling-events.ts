/** The wire protocol of simple-signal 3, with seat ids as peer ids. */
export const SIGNALLING = {
  discover: 'simple-signal[discover]',
  offer: 'simple-signal[offer]',
  signal: 'simple-signal[signal]',
  reject: 'simple-signal[reject]',
} as const;
