/** How long to wait after this many failed attempts in a row, or null to stop trying. */
export type RetryPolicy = (failures: number) => number | null;

/**
 * Chromium allows a page 500 peer connections, and the host's page pays for every student's
 * attempts. So they thin out and end; a new socket or a new host page starts them again.
 */
const DELAYS_S = [0, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 960];

export const backOff: RetryPolicy = (failures) => {
  const seconds = DELAYS_S[failures];
  // The spread keeps a class that lost its peers together from coming back together.
  return seconds === undefined ? null : seconds * 1000 * (0.75 + Math.random() / 2);
};
