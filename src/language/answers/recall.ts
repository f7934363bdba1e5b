import { headword } from '../find-words/find-words.ts';
import { type Expected, type Match, matchAnswer } from './match.ts';

export type Recall = { verdict: 'right' | 'wrong' } | { verdict: 'close'; mended: string };

export interface RecallRules {
  language: string;
  /** The form is what is being asked, as in a gap or a conjugation: a wrong ending is then no typo. */
  form: boolean;
}

/** A word is written "bueno/a", "coche, carro" or "run (verb)", and she need type only one way of it. */
function waysOf(answer: string): string[] {
  const bare = answer.replace(/\s*\([^)]*\)/g, '').trim();
  const [, first, second, noun] = /^(\p{L}{1,4})\/(\p{L}{1,4}) (.+)$/u.exec(bare) ?? [];
  if (noun) return [`${first} ${noun}`, `${second} ${noun}`];
  const [, stem = '', ending = ''] = /^(.+\p{L})\/-?(\p{L}{1,2})$/u.exec(bare) ?? [];
  if (ending) return [stem, stem.replace(/[oe]s?$/, '') + ending];
  return [bare, ...bare.split(/\s*[/;]\s*/)].filter(Boolean);
}

function recallOf(match: Match | null, { form }: RecallRules): Recall {
  if (!match || match.slip === 'article' || (form && match.slip === 'ending')) return { verdict: 'wrong' };
  return match.slip === 'none' ? { verdict: 'right' } : { verdict: 'close', mended: match.mended };
}

/** Grades a typed answer. A missing accent, a typo or a noun without its article is close. */
export function gradeRecall(typed: string, { answer, accept }: Expected, rules: RecallRules): Recall {
  const { language, form } = rules;
  const against = (way: string, others: readonly string[] = []): Recall =>
    recallOf(matchAnswer(typed, { answer: way, accept: others }, language), rules);
  const ways = form ? [] : waysOf(answer);
  // An English "to" or "the" says nothing about the word; elsewhere the article is its gender.
  const withoutArticle = (way: string): Recall => {
    const recall = against(headword(way, language));
    return recall.verdict === 'wrong' || /^en\b/.test(language) ? recall : { verdict: 'close', mended: way };
  };
  const recalls = [against(answer, accept), ...ways.map((way) => against(way)), ...ways.map(withoutArticle)];
  const first = (verdict: Recall['verdict']): Recall | undefined =>
    recalls.find((recall) => recall.verdict === verdict);
  return first('right') ?? first('close') ?? { verdict: 'wrong' };
}
