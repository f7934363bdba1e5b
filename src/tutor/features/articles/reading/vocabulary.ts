import { openingOf } from '../../../../content/lessons/gaps/vocabulary.ts';
import { GAP } from '../../../../language/corrections/gap.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { knownShare } from '../../../../language/tags/known-share.ts';
import { withoutReadingAids, wordsIn } from '../../../../language/words.ts';
import type { GlossedWord } from '../../../../pipeline/teaching/glossary.ts';
import { excerptOf, startOf } from '../../../../support/text.ts';
import { lemmaDictionaryOf } from '../../../core/dictionaries.ts';
import type { Turn } from '../../../core/turn.ts';
import { saveSentenceCard, saveWordCard } from '../../../memory/cards.ts';

const CONTEXT_CHARACTERS = 140;
/** Some 600 words tell the share well enough, and a dozen such samples do not hold up a turn. */
const SAMPLE_CHARACTERS = 3500;

export interface Vocabulary {
  /** The percentage of a text's running words that she knows. A card counts once she has reviewed it. */
  percentOf(text: string): number;
  hasCardFor(word: GlossedWord): boolean;
}

export async function vocabularyOf(turn: Turn): Promise<Vocabulary> {
  const { db, learner, level } = turn;
  const { language } = turn.study;
  const dictionary = await lemmaDictionaryOf(turn, language);
  const cards = await db.card.findMany({
    where: { learnerId: learner.id, language },
    select: { back: true, lastReviewAt: true },
  });
  const known = cards.filter(({ lastReviewAt }) => lastReviewAt).map(({ back }) => back);
  const keyOf = (word: string): string => wordKey(withoutReadingAids(word, language), language);
  let keys: Set<string> | undefined;
  return {
    percentOf(text) {
      const sample = excerptOf(withoutReadingAids(text, language), SAMPLE_CHARACTERS);
      return Math.round(100 * knownShare(sample, known, language, level, dictionary));
    },
    hasCardFor({ word, form }) {
      keys ??= new Set(cards.map(({ back }) => keyOf(back)));
      return keys.has(keyOf(word)) || keys.has(keyOf(form));
    },
  };
}

/** What stands before and after the word in its sentence. Of an endless sentence, only what is near. */
export function contextOf(
  { sentence, form }: Pick<GlossedWord, 'sentence' | 'form'>,
  language: string,
): { before: string; after: string } {
  const at = wordsIn(sentence, language).find(({ text }) => text === form)?.start ?? sentence.indexOf(form);
  const [before, after] = [sentence.slice(0, at), sentence.slice(at + form.length)];
  return {
    before:
      before.length > CONTEXT_CHARACTERS ? before.slice(-CONTEXT_CHARACTERS).replace(/^\S{0,20} ?/u, '…') : before,
    after: after.length > CONTEXT_CHARACTERS ? startOf(after, CONTEXT_CHARACTERS).replace(/ ?\S{0,20}$/u, '…') : after,
  };
}

/** With a gloss, the card asks for the word and keeps the sentence as its note. Without, the sentence asks for it. */
export async function saveWord(turn: Turn, word: GlossedWord): Promise<void> {
  const { before, after } = contextOf(word, turn.study.language);
  if (word.gloss) await saveWordCard(turn, word.word, word.gloss, { note: before + word.form + after });
  else await saveSentenceCard(turn, word.word, `${before}${GAP}${after} (${openingOf(word.form)})`, word.form);
}
