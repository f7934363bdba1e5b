/** Without NUL and halves of surrogate pairs, which PostgreSQL refuses to store and providers refuse to read. */
export function cleanText(text: string): string {
  return text.replace(/[\0\p{Surrogate}]/gu, '');
}

/** Takes away the thinking that a server without a reasoning parser leaves before the answer. */
export function withoutThinking(content: string): string {
  const text = content.trim();
  // An answer may quote the tag. Thinking need not open with it: some chat templates put that into the prompt.
  if (/^(```\w*\s*)?\{/.test(text)) return text;
  const end = /<\/think(?:ing)?>/.exec(text);
  if (end) return text.slice(end.index + end[0].length).trim();
  return /^<think(?:ing)?>/.test(text) ? '' : text;
}

/** The outermost JSON objects in a text, whatever fences and chat surround them. */
export function objectsIn(text: string): unknown[] {
  const objects: unknown[] = [];
  const opening = /\{\s*"/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    opening.lastIndex = endOfObject(text, match.index);
    try {
      objects.push(JSON.parse(text.slice(match.index, opening.lastIndex)));
    } catch {
      // It only looked like JSON; the answer may yet follow.
    }
  }
  return objects;
}

function endOfObject(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (!inString && character === '{') depth++;
    else if (!inString && character === '}' && --depth === 0) return index + 1;
  }
  return text.length;
}
