import { expandAnswers } from '../../language/answers/expand.ts';
import { matchAnswer } from '../../language/answers/match.ts';

import { isSlip } from '../../language/corrections/error-tags.ts';
import { isComparable, judgeLine, type LineChecker } from '../../language/scripted/judge.ts';
import type { TaughtWord } from '../../language/scripted/reader.ts';
import type { Gloss } from '../fields.ts';
import {
  type FormOf,
  type Grade,
  gradeSentence,
  isListed,
  type KnownMistake,
  type Mending,
  mendKnownMistakes,
} from './grader.ts';
import type { Question } from './questions.ts';

/** What a course tells about its language, besides the script. */
export interface CourseKnowledge {
  mistakes: readonly KnownMistake[];
  words: readonly TaughtWord[];
}

export interface LineSetting extends CourseKnowledge, LineChecker {
  language: string;
  glossLanguage: string;
}

export type LineGrade = Grade & {
  /** Of a line that does not do the task, and has a mistake as well. */
  mending?: Mending;
  /** Her line as a dictionary would spell it. That is a guess, since it cannot know which word she meant. */
  respelt?: string;
};

interface TaughtTopic {
  id: string;
  mistakes: KnownMistake[];
  words: { text: string; gloss: Gloss; type?: string | undefined; accept: string[] }[];
}

const inEachLanguage = (gloss: Gloss | undefined, glossLanguage: string): Record<string, string> =>
  typeof gloss === 'string' ? { [glossLanguage]: gloss } : (gloss ?? {});

export function knowledgeOf(topics: readonly TaughtTopic[]): CourseKnowledge {
  return {
    mistakes: topics.flatMap(({ mistakes }) => mistakes),
    words: topics.flatMap(({ id, words }) =>
      words.map(({ text, gloss, type, accept }) => ({
        text,
        synonyms: accept.flatMap(expandAnswers),
        glosses: Object.values(inEachLanguage(gloss, '')),
        set: type === 'noun' || type === 'adjective' ? `${id} ${type}` : undefined,
      })),
    ),
  };
}

/**
 * Her line in a dialog or a scripted scene. Only a line that the course lists is `right`. One that does the task in
 * other words is `unchecked`, and `wrong` only means that code cannot see it do the task.
 */
export async function gradeLine(
  typed: string,
  question: FormOf<'say'> & Pick<Question, 'instruction' | 'before'>,
  { language, glossLanguage, mistakes, words, check, knows }: LineSetting,
): Promise<LineGrade> {
  const asTyped = matchAnswer(typed, question, language);
  if (asTyped?.slip === 'none' && !asTyped.free) return { verdict: 'right' };

  if (![typed, question.answer].every(isComparable)) return gradeSentence(typed, question, language, mistakes);

  const { answer, accept, partners, instruction, before = [] } = question;
  const heard = before.flatMap((passage) => (passage.kind === 'text' ? [passage.text] : [])).join(' ');
  const line = { answer, accept, partners, language, heard, tasks: inEachLanguage(instruction, glossLanguage) };
  const { mended: foreseen, reasons } = mendKnownMistakes(typed, mistakes, language);
  // The checker has nothing to add to a line that the course vouches for.
  const checkUnlisted: LineSetting['check'] = (text) => (isListed(text, question, language) ? [] : check(text));
  const judgement = await judgeLine(foreseen, line, words, { check: checkUnlisted, knows });
  if (!judgement) return { verdict: 'wrong' };
  const { doesTask, mended, faults, respelt } = judgement;
  if (reasons.length === 0 && faults.length === 0)
    return doesTask ? { verdict: 'unchecked', ...(respelt && { respelt }) } : { verdict: 'wrong' };

  const phrases = mistakes.filter(({ why }) => reasons.includes(why)).map(({ right }) => right);
  const checked = [...(isListed(mended, question, language) ? [mended] : []), ...phrases];
  const mending: Mending = { mended, reasons, faults, checked };
  if (!doesTask) return { verdict: 'wrong', mending };
  const isClose = reasons.length === 0 && faults.every(({ tag }) => isSlip(tag));
  return isClose ? { verdict: 'close', mended } : { verdict: 'corrected', ...mending };
}
