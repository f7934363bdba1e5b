import type { Temporal } from 'temporal-polyfill';
import { z } from 'zod';
import { itemOf } from '../../../content/course/items.ts';
import { titleOf } from '../../../content/course/sheet.ts';
import { bold, type Span } from '../../../messages/reply.ts';
import { toJson } from '../../../store/json.ts';
import { type Action, run } from '../../core/action.ts';
import { inTransaction, type JobContext, type TutorContext } from '../../core/context.ts';
import { dayIn } from '../../core/local-time.ts';
import type { Translator } from '../../core/translator.ts';
import { plainText } from '../../core/wording/compose.ts';
import { NOT_PAUSED } from '../../questions/appeals.ts';
import type { Progress } from '../course/progress.ts';
import { dayName, morningOf } from './calendar.ts';
import { type Class, findClass, tell } from './class.ts';
import { learnerEvent, study } from './learner.ts';
import { rosterOf } from './roster.ts';

const workSchema = z.union([
  z.object({ topicId: z.string(), activityId: z.string().optional() }),
  /** Practice of the class's common errors, by tag, and of its fading words. */
  z.object({ tags: z.array(z.string()), words: z.array(z.string()) }),
]);
export type Work = z.infer<typeof workSchema>;

export interface Assignment {
  id: number;
  dueOn: string;
  work: Work;
}

const SHOWN_DAYS_LATE = 7;

export const practisedKey = (assignmentId: number): string => `practised:${assignmentId}`;

/** Those of the last week and those to come, or the one with this id. */
export async function assignmentsOf({ db, now }: TutorContext, group: Class, id?: number): Promise<Assignment[]> {
  const since = dayIn(group.timeZone, now).subtract({ days: SHOWN_DAYS_LATE }).toString();
  const where = { classId: group.id, ...(id === undefined ? { dueOn: { gte: since } } : { id }) };
  const rows = await db.assignment.findMany({ where, orderBy: [{ dueOn: 'asc' }, { id: 'asc' }] });
  return rows.map((row) => ({ ...row, work: workSchema.parse(row.work) }));
}

/** The same work for the same day is one assignment. */
export async function addAssignment(
  context: TutorContext,
  group: Class,
  work: Work,
  day: Temporal.PlainDate,
): Promise<Assignment> {
  const key = 'tags' in work ? 'practice' : `${work.topicId} ${work.activityId ?? ''}`.trim();
  const identity = { classId: group.id, dueOn: day.toString(), key };
  const morning = morningOf(day, group.timeZone);
  const { id } = await context.db.assignment.upsert({
    where: { classId_dueOn_key: identity },
    create: { ...identity, work: toJson(work), remindAt: morning > context.now ? morning : null },
    update: { work: toJson(work) },
  });
  return { id, dueOn: identity.dueOn, work };
}

export function titleOfWork(translator: Translator, { course }: Class, work: Work): Span {
  if ('tags' in work) return bold(plainText(translator.t('class-practice')));
  const topic = course.topics.find(({ id }) => id === work.topicId);
  const activity = topic?.activities.find(({ id }) => id === work.activityId);
  return bold(activity ? titleOf(activity) : (topic?.title ?? work.topicId));
}

export const wordsFor = (
  translator: Translator,
  group: Class,
  { work, dueOn }: Assignment,
): { work: Span; date: string } => ({
  work: titleOfWork(translator, group, work),
  date: dayName(dueOn, translator.language),
});

/** Work that a new version of the course no longer has counts as done. */
export function isDone({ id, work }: Assignment, progress: Progress): boolean {
  if ('tags' in work) return progress.marks.has(practisedKey(id));
  const topic = progress.course.topics.find((each) => each.id === work.topicId);
  if (!topic || !work.activityId) return !topic || progress.isPassed(topic);
  const activity = topic.activities.find((each) => each.id === work.activityId);
  return !activity || progress.has(itemOf(activity));
}

export function actionFor(group: Class, { id, work }: Assignment): Action {
  return 'tags' in work
    ? run('class-practise', `${group.id} ${id}`)
    : study(group, `${work.topicId} ${work.activityId ?? ''}`);
}

export async function tellThoseBehind(
  context: TutorContext,
  group: Class,
  assignment: Assignment,
  why: 'set' | 'due',
): Promise<void> {
  const behind = (await rosterOf(context, group)).filter(({ progress }) => !isDone(assignment, progress));
  const action = run('class-assigned', `${group.id} ${assignment.id}`);
  await tell(
    context,
    behind.map(({ learnerId }) => learnerId),
    action,
    `assignment ${assignment.id} ${why}`,
  );
}

export const assignedCommand = learnerEvent('class-assigned', async (turn, group, id) => {
  const [assignment] = await assignmentsOf(turn, group, Number(id));
  if (!assignment) return;
  const words = { ...wordsFor(turn.translator, group, assignment), title: group.title };
  const isToday = assignment.dueOn === dayIn(group.timeZone, turn.now).toString();
  turn.reply.say(turn.t(isToday ? 'class-assignment-today' : 'class-assigned', words));
  turn.reply.offer([turn.choice('button-class-study', actionFor(group, assignment))]);
});

export async function remindOfAssignments(jobContext: JobContext): Promise<void> {
  const due = await jobContext.store.db.assignment.findMany({ where: { remindAt: { lte: jobContext.clock() } } });
  for (const { id, classId } of due) {
    await inTransaction(jobContext, async (context) => {
      await context.db.assignment.updateMany({ where: { id }, data: { remindAt: null } });
      const group = await findClass(context, { id: classId, ...NOT_PAUSED });
      const [assignment] = group ? await assignmentsOf(context, group, id) : [];
      if (group && assignment) await tellThoseBehind(context, group, assignment, 'due');
    });
  }
}
