export const TIMING = {
  /** How long Telegram holds a poll open when there is nothing new. */
  pollSeconds: 30,
  /** The time-out of an ordinary call, and what a poll gets on top of its wait. */
  callMs: 15_000,
  /** The time-out of an upload or a download. */
  transferMs: 120_000,
  /** How long the start tries to reach Telegram. */
  startMs: 10_000,
  /** How long a stop may spend on confirming the last updates. */
  stopMs: 2_000,
  firstRetryMs: 250,
  longestRetryMs: 5_000,
  /** How long another poller is put up with. */
  overlapMs: 20_000,
  /** Telegram shows "typing" for five seconds at a time. */
  typingMs: 4_000,
};

export type Timing = typeof TIMING;
