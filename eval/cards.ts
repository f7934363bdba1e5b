import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { readSamples } from '../src/content/correction-samples.ts';
import type { Checker } from '../src/language/checker/check.ts';
import { createChecker } from '../src/language/checker/checker.ts';
import { applyEdits } from '../src/language/corrections/edits.ts';
import { ERROR_TAGS } from '../src/language/corrections/error-tags.ts';
import { judgeCorrection } from '../src/language/corrections/judge.ts';
import { checkedPhrases } from '../src/language/mistake-cards/checked-phrases.ts';
import { cluesFor } from '../src/language/mistake-cards/clues.ts';
import { cardFromMistake, type Mistake } from '../src/language/mistake-cards/make-card.ts';
import { createLog } from '../src/support/log.ts';
import { givesAnswerAway, isPartOf, keepsMistake, type SeenCard, saysTooLittle } from './card-rules.ts';
import type { Evaluation, Figure } from './evaluation.ts';

const FILES = { en: 'en-jfleg.jsonl', es: 'es-cowsl2h.jsonl' };
const CASES = new URL('../test/fixtures/corrections.jsonl', import.meta.url);
const caseSchema = z.object({ language: z.string(), text: z.string(), corrected: z.string(), tag: z.enum(ERROR_TAGS) });

/** A sentence in which a mistake was found, with the versions that people have called right. */
export interface Trial {
  mistake: Mistake;
  references: string[];
}

export function seenCardOf(mistake: Mistake): SeenCard | null {
  const card = cardFromMistake(mistake);
  if (!card) return null;
  const { wrote, ...hints } = cluesFor(card, mistake.language);
  return { kind: card.kind, front: card.front, answer: card.back, wrote, hints: Object.values(hints) };
}

const nativeFor = (language: string): string => (language === 'en' ? 'es' : 'en');

/** As a model's correction is taken: code finds the edits, and the whole sentence counts as checked. */
export function byModel(original: string, corrected: string, language: string, tag?: Mistake['tag']): Mistake {
  const { edits } = judgeCorrection({ original, corrected, language, tag });
  const checked = [{ text: corrected }];
  return { original, corrected, language, native: nativeFor(language), edits, explanation: null, tag, checked };
}

export async function byChecker(checker: Checker, original: string, language: string): Promise<Mistake> {
  const edits = (await checker.check(original, language)).edits.filter(({ tag }) => tag !== 'spelling');
  const correction = { original, corrected: applyEdits(original, edits), language, edits };
  const checked = (await checkedPhrases(checker, correction)).map((text) => ({ text }));
  return { ...correction, native: nativeFor(language), explanation: null, checked };
}

export async function trialsIn(dataFolder: string): Promise<Map<string, Trial[]>> {
  const checker = createChecker({}, createLog('warn'));
  const sets = new Map<string, Trial[]>();
  const add = (name: string, mistake: Mistake, references: string[]): void => {
    if (mistake.edits.length > 0) sets.set(name, [...(sets.get(name) ?? []), { mistake, references }]);
  };
  for (const [language, file] of Object.entries(FILES)) {
    for (const { source, corrections } of readSamples(
      await readFile(join(dataFolder, 'learner-sentences', file), 'utf8'),
    )) {
      add(`${language}, first editor`, byModel(source, corrections[0] ?? source, language), corrections);
      add(`${language}, offline checker`, await byChecker(checker, source, language), corrections);
    }
  }
  for (const line of (await readFile(CASES, 'utf8')).trim().split('\n')) {
    const { language, text, corrected, tag } = caseSchema.parse(JSON.parse(line));
    add('ten languages', byModel(text, corrected, language, tag), [corrected]);
  }
  return sets;
}

export function figuresOf(sets: Map<string, Trial[]>, cardOf: (mistake: Mistake) => SeenCard | null): Figure[] {
  return [...sets].flatMap(([name, trials]) => {
    const made = trials.flatMap((trial) => {
      const card = cardOf(trial.mistake);
      return card ? [{ ...trial, card }] : [];
    });
    const counts = {
      'not word for word in any reference': made.filter(({ card, references }) => !isPartOf(card, references)),
      'keep a word that every editor changed': made.filter(({ card, mistake, references }) =>
        keepsMistake(card, mistake.original, references),
      ),
      'give the answer away': made.filter(({ card }) => givesAnswerAway(card)),
      'say too little': made.filter(({ card }) => saysTooLittle(card)),
    };
    return [
      { name: `${name}, corrected sentences with a card`, value: `${made.length} of ${trials.length}` },
      ...Object.entries(counts).map(([rule, { length }]) => ({ name: `${name}, ${rule}`, value: `${length}` })),
    ];
  });
}

export const evaluate: Evaluation = async (dataFolder) => figuresOf(await trialsIn(dataFolder), seenCardOf);
