import { z } from 'zod';
import { discoveryOf, masteryOf } from '../../../content/course/items.ts';
import { type Topic, type Word, wordId } from '../../../content/course/schema.ts';
import { bold, italic } from '../../../messages/reply.ts';
import { shuffled } from '../../../support/random.ts';
import { type Action, actionSchema } from '../../core/action.ts';
import { endActivity } from '../../core/activity.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { saveWordCard } from '../../memory/cards.ts';
import { gradeCard } from '../../memory/fsrs.ts';
import { defineRunner } from '../../questions/exercises/runner.ts';
import type { LearnerCourse } from './learner-course.ts';
import { placeOf, placeSchema, returnTo } from './place.ts';

export async function discover(turn: Turn, learnerCourse: LearnerCourse, topic: Topic, words: Word[]): Promise<void> {
  endActivity(turn);
  turn.reply.say(
    turn.t('words-new', { count: words.length }),
    ...words.flatMap(({ text, gloss, example }) => [
      compose(bold(text), ' – ', learnerCourse.gloss(gloss, text)),
      example && compose('   ', italic(example)),
    ]),
  );
  learnerCourse.announce((await learnerCourse.earn(topic, words.map(discoveryOf))).opened);
}

export const mastery = defineRunner({
  name: 'mastery',
  context: placeSchema.extend({ wordIds: z.array(z.string()), onwards: actionSchema }),
  subject: ({ courseKey, topicId }) => ({ courseKey, subject: `words:${topicId}` }),

  async answered(turn, context, { question, grade, firstTry }) {
    const found = grade.verdict === 'wrong' ? null : await returnTo(turn, context);
    const word = found?.topic.words.find((each) => wordId(each) === context.wordIds[question.exercise]);
    if (!found || !word) return undefined;
    const { learnerCourse, topic } = found;
    const { opened } = await learnerCourse.earn(topic, [masteryOf(word)]);
    const extras = { accept: word.accept, note: word.example ?? null };
    const { card } = await saveWordCard(turn, word.text, learnerCourse.gloss(word.gloss, word.text), extras);
    await gradeCard(
      turn,
      card,
      firstTry && grade.verdict === 'right' && !grade.alternative ? 'good' : 'hard',
      'lesson',
    );
    return opened[0] && learnerCourse.openedLine(opened[0]);
  },

  async finish(turn, { onwards }, { passed, questions }) {
    turn.reply.say(
      turn.t(passed === questions ? 'words-mastered' : 'words-to-go', {
        count: passed === questions ? passed : questions - passed,
      }),
    );
    if (passed === questions) turn.follow(onwards);
    else turn.reply.offer([turn.choice('button-next', onwards)]);
  },
});

/** Has her recall words that she has seen. Each that she recalls is mastered, and lives on as a card. `onwards` leads to what they are needed for. */
export function master(
  turn: Turn,
  learnerCourse: LearnerCourse,
  topic: Topic,
  words: Word[],
  onwards: Action,
): Promise<void> {
  const order = shuffled(words, turn.random);
  const exercises = order.map(
    ({ gloss, text, accept }) => ({ type: 'flashcard', front: gloss, back: text, accept }) as const,
  );
  const sheet = { intro: [], exercises, glossLanguage: learnerCourse.course.glossLanguage };
  return mastery.start(turn, sheet, { ...placeOf(learnerCourse, topic), wordIds: order.map(wordId), onwards });
}
