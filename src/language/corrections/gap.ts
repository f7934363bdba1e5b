/** Marks the gap in a fill-in-the-blank sentence. */
export const GAP = '___';
