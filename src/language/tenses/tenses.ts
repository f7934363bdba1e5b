import { rounded } from '../detect.ts';
import type { Sentence } from '../sentences.ts';
import { englishVerbUses } from './english.ts';
import { spanishVerbUses } from './spanish.ts';
import { TENSES, type Tense, type VerbUse } from './verb-use.ts';

const FINDERS: Record<string, (sentence: Sentence) => VerbUse[]> = { en: englishVerbUses, es: spanishVerbUses };

export function verbUses(sentence: Sentence, language: string): VerbUse[] {
  return FINDERS[language]?.(sentence) ?? [];
}

export function tensesOf(
  sentences: Sentence[],
  language: string,
): { value: Tense; count: number; confidence: number }[] {
  const uses = sentences.flatMap((sentence) => verbUses(sentence, language));
  return TENSES.flatMap((tense) => {
    const own = uses.filter((use) => use.tense === tense);
    const doubt = own.reduce((product, { isPlain }) => product * (isPlain ? 0.15 : 0.4), 1);
    return own.length > 0 ? { value: tense, count: own.length, confidence: rounded(Math.min(0.99, 1 - doubt)) } : [];
  }).sort((a, b) => b.count - a.count);
}
