import { headword } from '../../../language/find-words/find-words.ts';
import { grammarOf } from '../../../language/inflection/grammars.ts';
import { isCapitalised, type Sentence } from '../../../language/sentences.ts';
import { standsAlone } from '../../../language/tags/keywords.ts';
import { caseless } from '../../../language/words.ts';
import type { Gap } from './gap.ts';

export interface Target {
  text: string;
  gloss?: string | undefined;
}

/** Where the sentences use the lesson's words. A word's gloss is its hint. */
export function vocabularyGaps(sentences: Sentence[], words: Target[], language: string): Gap[] {
  const grammar = grammarOf(language);
  const byForm = new Map(
    words.flatMap((word) => {
      const root = caseless(headword(word.text, language), language);
      const forms = [root, ...grammar.formsOf(root, 'unknown'), ...grammar.formsOf(root, 'verb')];
      return forms.map((form) => [form, word] as const);
    }),
  );
  return sentences.flatMap((sentence) => {
    const found = sentence.tokens.map(({ key }) => byForm.get(key));
    return sentence.tokens.flatMap((token, at): Gap[] => {
      const word = found[at];
      // A second use in the sentence would give the answer away.
      if (!word || found.filter((other) => other === word).length > 1) return [];
      if (!standsAlone(token, sentence) || /['’]/.test(token.text)) return [];
      if (isCapitalised(token) && (language !== 'de' || at === 0)) return [];
      const { start, end } = token;
      return [{ focus: 'vocabulary', sentence, start, end, point: word.text, wrong: [], hint: word.gloss }];
    });
  });
}

/** "dro····": with its opening and its length, one word fits. */
export function openingOf(word: string): string {
  const letters = Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
  const shown = Math.floor(letters.length / 2);
  return letters.slice(0, shown).join('') + '·'.repeat(letters.length - shown);
}
