import { z } from 'zod';
import { startOf } from '../../../../support/text.ts';
import { actionSchema, run } from '../../../core/action.ts';
import { nextChoice } from '../../../core/turn.ts';
import { defineRunner } from '../../../questions/exercises/runner.ts';

const PAGE_CHARACTERS = 1500;
/** From the best place to end a page to the worst. */
const BREAKS = [/\n\n/g, /[.!?…]["”’»]?\s|[。！？\n]/g, /\s/g];

function firstPageLength(text: string): number {
  // A few lines are not worth a page of their own.
  if (text.length <= PAGE_CHARACTERS * 1.2) return text.length;
  const start = startOf(text, PAGE_CHARACTERS);
  const ends = BREAKS.flatMap((pattern) => [...start.matchAll(pattern)].slice(-1));
  const end = ends.find(({ index }) => index > PAGE_CHARACTERS / 2);
  return end ? end.index + end[0].length : start.length;
}

/** A text in parts that suit a phone. */
export function pagesOf(text: string): string[] {
  const pages: string[] = [];
  for (let rest = text.trim(); rest !== ''; ) {
    const length = firstPageLength(rest);
    pages.push(rest.slice(0, length).trimEnd());
    rest = rest.slice(length).trimStart();
  }
  return pages;
}

/** The exercises on an article or in a teacher's lesson. */
export const readingPractice = defineRunner({
  name: 'reading-practice',
  context: z.object({ subject: z.string(), discussion: actionSchema.nullable() }),
  subject: ({ subject }) => ({ courseKey: null, subject }),
  async finish(turn, { discussion }, { passedAtOnce, questions }) {
    turn.reply.say(turn.t('reading-practised', { right: passedAtOnce, questions }));
    turn.reply.offer([
      discussion !== null && !turn.guided && turn.choice('button-discuss', discussion),
      nextChoice(turn),
      turn.choice('button-read-more', run('read')),
    ]);
  },
});
