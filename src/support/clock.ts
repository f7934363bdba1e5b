export type Clock = () => Date;

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export const later = (time: Date, ms: number): Date => new Date(time.getTime() + ms);
export const msBetween = (from: Date, to: Date): number => to.getTime() - from.getTime();
