const FIRST_STRONG_ISOLATE = '\u2068';
const POP_ISOLATE = '\u2069';

/** Unicode sets these blocks aside for right-to-left scripts; their digits and signs are not letters. */
const RIGHT_TO_LEFT_LETTER =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT_LETTER.test(text);
}

/** Keeps right-to-left text from reordering what stands beside it. An isolate ends with its line, so each gets one. */
export function isolate(text: string): string {
  return text.replace(/[^\n\r\u0085\u2028\u2029]+/g, (line) =>
    hasRightToLeft(line) ? FIRST_STRONG_ISOLATE + balanced(line) + POP_ISOLATE : line,
  );
}

/** A stray closing mark in the line would end our isolate early, and an open one would swallow our closing mark. */
function balanced(line: string): string {
  let depth = 0;
  const kept = line.replace(/[\u2066-\u2069]/g, (mark) => {
    if (mark === POP_ISOLATE && depth === 0) return '';
    depth += mark === POP_ISOLATE ? -1 : 1;
    return mark;
  });
  return kept + POP_ISOLATE.repeat(depth);
}
