import { jsonIn, storable } from '../support/text.ts';

/** A broken character is dropped: a model would copy a replacement mark, and a voice would read it out. */
export const cleanText = (text: string): string => storable(text, { surrogate: '' });

interface FoundObject {
  value: unknown;
  start: number;
  end: number;
}

/**
 * Takes away the thinking that a server without a reasoning parser leaves before the answer. It need not open with a
 * tag, as some chat templates put that into the prompt; and an answer may quote the closing one.
 */
export function withoutThinking(content: string): string {
  const text = content.trim();
  const objects = objectsIn(text);
  for (const { 0: tag, index } of text.matchAll(/<\/think(?:ing)?>/g)) {
    const isQuoted = objects.some(({ start, end }) => start < index && index < end);
    if (!isQuoted) return text.slice(index + tag.length).trim();
  }
  return /^<think(?:ing)?>/.test(text) ? '' : text;
}

/** The outermost JSON objects in a text, whatever fences and chat surround them. */
export function objectsIn(text: string): FoundObject[] {
  const objects: FoundObject[] = [];
  const opening = /\{\s*"/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [start, end] = [match.index, endOfObject(text, match.index)];
    opening.lastIndex = end;
    const value = jsonIn(text.slice(start, end));
    // If it only looked like JSON, the answer may yet follow.
    if (value !== undefined) objects.push({ value, start, end });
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
