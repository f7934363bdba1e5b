import { z } from 'zod';
import type { Topic } from '../../../content/course/schema.ts';
import type { Exercise } from '../../../content/exercises/schema.ts';
import { shuffled } from '../../../support/random.ts';
import { run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import type { Turn } from '../../core/turn.ts';
import { defineRunner, type GlossedSheet, type Runner } from '../../questions/exercises/runner.ts';
import type { Tally } from '../../questions/exercises/state.ts';
import { LearnerCourse } from './learner-course.ts';
import { sayLocked } from './lessons.ts';
import { placeOf, placeSchema, returnTo } from './place.ts';

const TEST_OUT_QUESTIONS = 10;
const PLACEMENT_QUESTIONS = 5;
const PASS_SHARE = 0.8;
const OPTIONS = 4;

const isPass = ({ passed, questions }: Tally): boolean => questions > 0 && passed >= questions * PASS_SHARE;

/** Words and phrases are asked as multiple choice: a flashcard would ask for a word that she has never been shown. */
function recognition(
  turn: Turn,
  learnerCourse: LearnerCourse,
  entries: Pick<Topic['words'][number], 'text' | 'gloss' | 'type'>[],
): Exercise[] {
  return entries.flatMap((entry) => {
    const others = shuffled(entries, turn.random).filter(
      ({ text, gloss }) => text !== entry.text && JSON.stringify(gloss) !== JSON.stringify(entry.gloss),
    );
    const distractors = others
      .toSorted((a, b) => Number(b.type === entry.type) - Number(a.type === entry.type))
      .slice(0, OPTIONS - 1);
    const options = [entry, ...distractors].map(({ text }) => text);
    return options.length < 2
      ? []
      : [
          {
            type: 'choice',
            question: learnerCourse.gloss(entry.gloss, entry.text),
            options,
            answer: entry.text,
          } as const,
        ];
  });
}

/** Up to half of the questions are the topic's own grammar exercises; the rest are its words and phrases. */
function questionsOn(turn: Turn, learnerCourse: LearnerCourse, topic: Topic, count: number): Exercise[] {
  const grammar = topic.activities
    .flatMap((activity) => (activity.kind === 'grammar' ? activity.exercises : []))
    .filter(({ type }) => type === 'choice' || type === 'blank');
  const phrases = topic.activities.filter((activity) => activity.kind === 'phrase');
  const words = shuffled(topic.words, turn.random).slice(0, 2 * count + OPTIONS);
  const own = shuffled(grammar, turn.random).slice(0, Math.floor(count / 2));
  const recognised = shuffled(
    [...recognition(turn, learnerCourse, words), ...recognition(turn, learnerCourse, phrases.slice(0, count))],
    turn.random,
  );
  return [...recognised.slice(0, count - own.length), ...own];
}

function sheetOn(turn: Turn, learnerCourse: LearnerCourse, topic: Topic, count: number): GlossedSheet {
  return {
    intro: [],
    exercises: questionsOn(turn, learnerCourse, topic, count),
    glossLanguage: learnerCourse.course.glossLanguage,
  };
}

export const testOut = defineRunner({
  name: 'test-out',
  test: true,
  context: placeSchema,
  subject: ({ courseKey, topicId }) => ({ courseKey, subject: `test:${topicId}` }),
  async finish(turn, place, tally) {
    const found = await returnTo(turn, place);
    turn.reply.say(
      turn.t(isPass(tally) ? 'test-passed' : 'test-failed', { passed: tally.passed, total: tally.questions }),
    );
    if (!found || !isPass(tally)) return;
    const { learnerCourse, topic } = found;
    learnerCourse.announce(await learnerCourse.passOver([topic]));
    const next = learnerCourse.course.topics[learnerCourse.numberOf(topic)];
    turn.reply.offer([turn.choice('button-next', next ? run('play', next.id) : run('next'))]);
    Object.assign(turn.study, { courseKey: learnerCourse.key, topicId: null });
  },
});

/** She belongs at one of the topics from `low` to `high`. Each round halves that range. */
const rangeSchema = placeSchema.extend({ low: z.number(), high: z.number() });

async function narrow(turn: Turn, learnerCourse: LearnerCourse, low: number, high: number): Promise<void> {
  const { topics } = learnerCourse.course;
  const asked = low < high ? topics[Math.floor((low + high) / 2)] : undefined;
  if (asked)
    return placement.start(turn, sheetOn(turn, learnerCourse, asked, PLACEMENT_QUESTIONS), {
      ...placeOf(learnerCourse, asked),
      low,
      high,
    });

  await learnerCourse.passOver(topics.slice(0, low).filter((topic) => !learnerCourse.progress.isPassed(topic)));
  const start = topics[low] ?? learnerCourse.topic;
  Object.assign(turn.study, { courseKey: learnerCourse.key, topicId: null });
  turn.reply.say(turn.t('placement-result', { number: learnerCourse.numberOf(start), title: start.title }));
  turn.reply.offer([turn.choice('button-next', run('play', start.id))]);
}

export const placement: Runner<z.infer<typeof rangeSchema>> = defineRunner({
  name: 'placement',
  test: true,
  context: rangeSchema,
  subject: ({ courseKey }) => ({ courseKey, subject: 'placement' }),
  async finish(turn, { low, high, ...place }, tally) {
    const found = await returnTo(turn, place);
    if (!found) return;
    const asked = found.learnerCourse.numberOf(found.topic) - 1;
    const [from, to] = isPass(tally) ? [asked + 1, high] : [low, asked];
    if (from < to) turn.reply.say(turn.t(isPass(tally) ? 'placement-harder' : 'placement-easier'));
    await narrow(turn, found.learnerCourse, from, to);
  },
});

/** `test` finds her place in the course; `test <topic>` lets her out of one open topic. */
export const testCommand: Command = {
  name: 'test',
  section: 'hidden',
  async run(turn, args) {
    const learnerCourse = await LearnerCourse.current(turn, { orAny: true });
    if (!learnerCourse) return turn.follow(run('course'));
    const { course, progress } = learnerCourse;
    const topic = learnerCourse.topicWithId(args) ?? course.topics[Number(args) - 1];
    if (topic && !progress.isOpen(topic)) return sayLocked(turn, learnerCourse, topic);
    if (topic) {
      const sheet = sheetOn(turn, learnerCourse, topic, TEST_OUT_QUESTIONS);
      if (sheet.exercises.length === 0) return turn.reply.say(turn.t('test-impossible'));
      turn.reply.say(
        turn.t('test-start', { title: topic.title, needed: Math.ceil(sheet.exercises.length * PASS_SHARE) }),
      );
      return testOut.start(turn, sheet, placeOf(learnerCourse, topic));
    }
    turn.reply.say(turn.t('placement-start'));
    return narrow(
      turn,
      learnerCourse,
      course.topics.findLastIndex((each) => progress.isOpen(each)),
      course.topics.length - 1,
    );
  },
};
