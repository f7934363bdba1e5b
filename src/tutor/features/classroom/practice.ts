import { z } from 'zod';
import type { Exercise } from '../../../content/exercises/schema.ts';
import { pauseActivity } from '../../core/activity.ts';
import { hers, type Turn } from '../../core/turn.ts';
import { exerciseFrom } from '../../memory/mistake-clues.ts';
import { defineRunner } from '../../questions/exercises/runner.ts';
import { assignmentsOf, practisedKey } from './assignments.ts';
import { learnerButton, takeUpCourse } from './learner.ts';

const MAX_OWN_SENTENCES = 5;

const contextSchema = z.object({ courseKey: z.string(), assignmentId: z.number() });

async function markDone({ db, learner, now }: Turn, context: z.infer<typeof contextSchema>): Promise<void> {
  const { courseKey, assignmentId } = context;
  const data = { learnerId: learner.id, courseKey, key: practisedKey(assignmentId), markedAt: now };
  await db.mark.createMany({ data, skipDuplicates: true });
}

export const classPractice = defineRunner({
  name: 'class-practice',
  context: contextSchema,
  // Filed outside the course, since some of its sentences are her own.
  subject: ({ assignmentId }) => ({ courseKey: null, subject: `assignment:${assignmentId}` }),
  async finish(turn, context, { passedAtOnce: passed, questions: total }) {
    await markDone(turn, context);
    turn.reply.say(total > 0 ? turn.t('class-practice-done', { passed, total }) : turn.t('class-practice-nothing'));
  },
});

/** Each learner practises the class's errors on her own sentences, so that nobody sees another's. */
export const practiseCommand = learnerButton('class-practise', async (turn, group, id) => {
  const [assignment] = await assignmentsOf(turn, group, Number(id));
  if (!assignment || !('tags' in assignment.work)) return;
  const { tags, words } = assignment.work;
  await takeUpCourse(turn, group);
  pauseActivity(turn);
  const cards = await turn.db.card.findMany({
    where: { ...hers(turn), mistake: { not: null }, tag: { in: tags } },
    orderBy: { id: 'desc' },
    take: MAX_OWN_SENTENCES,
  });
  const courseWords = group.course.topics.flatMap((topic) => topic.words);
  const exercises: Exercise[] = [
    ...words
      .flatMap((wanted) => courseWords.find(({ text }) => text === wanted) ?? [])
      .map(({ gloss, text, accept }) => ({ type: 'flashcard', front: gloss, back: text, accept }) as const),
    ...cards.map((card) => exerciseFrom(turn, card)),
  ];
  const sheet = { intro: [], exercises, glossLanguage: group.course.glossLanguage };
  await classPractice.start(turn, sheet, { courseKey: group.courseKey, assignmentId: assignment.id });
});
