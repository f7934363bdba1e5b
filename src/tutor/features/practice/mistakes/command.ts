import { z } from 'zod';
import { SCORES } from '../../../../content/exercises/grader.ts';
import { ERROR_TAGS } from '../../../../language/corrections/error-tags.ts';
import { run } from '../../../core/action.ts';
import { pauseActivity } from '../../../core/activity.ts';
import type { Command } from '../../../core/command.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { compose, listed } from '../../../core/wording/compose.ts';
import { due } from '../../../memory/due.ts';
import { gradeCard } from '../../../memory/fsrs.ts';
import { type Assignment, dueRepeats, gradeOf } from '../../../memory/repeats.ts';
import { defineRunner } from '../../../questions/exercises/runner.ts';
import { startDictation } from '../dictation/dictation.ts';
import { newRound } from '../round.ts';
import { startWriting } from '../writing/writing.ts';
import { type Drilled, gapsFor } from './gaps.ts';
import { weaknessesOf } from './weaknesses.ts';

const MAX_REPEATS_IN_DRILL = 5;

export const mistakeDrill = defineRunner({
  name: 'mistake-drill',
  /** One entry for each exercise. */
  context: z.array(z.object({ tag: z.enum(ERROR_TAGS).nullable(), cardId: z.number().nullable() })),
  subject: () => ({ courseKey: null, subject: 'mistakes' }),

  refile(context, question, result) {
    const { tag, cardId } = context[question.exercise] ?? {};
    const isMissed = result.score === SCORES.wrong && result.answer !== '';
    // A correction comes back by its own card.
    return {
      ...result,
      kind: 'mistake',
      tags: tag && isMissed ? [tag] : result.tags,
      assignment: cardId ? null : result.assignment,
    };
  },

  async answered(turn, context, { question, grade, firstTry }) {
    const id = context[question.exercise]?.cardId;
    const score = SCORES[grade.verdict];
    if (!id || !firstTry || score === null) return undefined;
    // A card that is not due is graded only if she gets it wrong: an early success would stretch its interval too far.
    const card = await turn.db.card.findFirst({
      where: { id, ...(grade.verdict === 'wrong' ? { learnerId: turn.learner.id } : due(turn)) },
    });
    if (card) await gradeCard(turn, card, gradeOf(score), 'practice');
    return undefined;
  },

  async finish(turn, _context, { passedAtOnce, questions }) {
    const count = (await dueRepeats(turn)).length;
    turn.reply.say(turn.t('practice-drill-done', { right: passedAtOnce, questions }));
    turn.reply.offer(
      [count > 0 && turn.choice('button-repeat-exercises', run('practice-repeat'), { count })],
      [nextChoice(turn), turn.choice('button-practise-more', run('mistakes'))],
    );
  },
});

function startDrill(turn: Turn, drilled: Drilled[]): Promise<void> {
  if (!mistakeDrill.current(turn)) pauseActivity(turn);
  const sheet = { intro: [], exercises: drilled.map(({ exercise }) => exercise), glossLanguage: turn.learner.native };
  const context = drilled.map(({ tag, cardId }) => ({ tag, cardId }));
  return mistakeDrill.start(turn, sheet, context);
}

/** Sets the low-scored exercise that has waited longest, or several if they are short. False if none can be set. */
async function startRepeats(turn: Turn, repeats: Assignment[]): Promise<boolean> {
  const round = newRound(1, null);
  const [first] = repeats;
  if (!first) return false;
  if (first.kind === 'dictation') {
    const others = repeats.filter(({ kind }) => kind !== 'dictation');
    return (await startDictation(turn, round, first)) || startRepeats(turn, others);
  }
  turn.reply.say(turn.t('practice-once-more'));
  if (first.kind === 'exercise') {
    const short = repeats.flatMap((each) =>
      each.kind === 'exercise' ? [{ exercise: each.exercise, tag: null, cardId: null }] : [],
    );
    await startDrill(turn, short.slice(0, MAX_REPEATS_IN_DRILL));
  } else await startWriting(turn, round, [first]);
  return true;
}

function sayNothingToDo(turn: Turn, id: string): void {
  turn.reply.say(turn.t(id));
  turn.reply.offer(
    [nextChoice(turn)],
    [turn.choice('button-write', run('write')), turn.choice('button-questions', run('questions'))],
  );
}

export const repeatCommand: Command = {
  name: 'practice-repeat',
  section: 'internal',
  async run(turn) {
    if (!(await startRepeats(turn, await dueRepeats(turn)))) sayNothingToDo(turn, 'practice-no-repeats');
  },
};

export const mistakesCommand: Command = {
  name: 'mistakes',
  section: 'practice',
  async run(turn) {
    const weaknesses = await weaknessesOf(turn);
    const repeats = await dueRepeats(turn);
    const gaps = await gapsFor(turn, weaknesses);
    const kinds = weaknesses.frequent.map(({ tag, count }) => compose(turn.t(`tag-${tag}`), ` (${count})`));
    turn.reply.say(kinds.length > 0 && turn.t('practice-frequent', { kinds: listed(kinds, ' · ') }));
    if (gaps.length > 0) {
      await startDrill(turn, gaps);
      const count = repeats.length;
      if (count > 0) turn.reply.alsoOffer(turn.choice('button-repeat-exercises', run('practice-repeat'), { count }));
    } else if (!(await startRepeats(turn, repeats))) {
      sayNothingToDo(turn, kinds.length > 0 ? 'practice-mistakes-done' : 'practice-no-mistakes');
    }
  },
};
