/** Games advance by this fixed step. The simulation divides it further. */
export const STEPS_PER_SECOND = 120;
export const STEP_SECONDS = 1 / STEPS_PER_SECOND;
export const STEP_MS = 1000 / STEPS_PER_SECOND;

export const SNAPSHOTS_PER_SECOND = 30;
export const SNAPSHOT_MS = 1000 / SNAPSHOTS_PER_SECOND;

/** About as quick as a person. */
export const BOT_THOUGHTS_PER_SECOND = 10;
export const STEPS_PER_BOT_THOUGHT = STEPS_PER_SECOND / BOT_THOUGHTS_PER_SECOND;

/** Input that is not repeated within this time is released. */
export const INPUT_TIMEOUT_MS = 1000;
