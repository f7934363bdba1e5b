import { z } from 'zod';
import { ERROR_TAGS } from '../../../../language/corrections/error-tags.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { DAY_MS, later } from '../../../../support/clock.ts';
import { inTransaction, type JobContext } from '../../../core/context.ts';
import { definePlatformJob } from '../../../core/jobs.ts';
import { dayIn } from '../../../core/local-time.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { GRADES } from '../../../memory/fsrs.ts';
import { NOT_PAUSED } from '../../../questions/appeals.ts';
import { addAssignment } from '../assignments.ts';
import { nextDigestAt } from '../calendar.ts';
import { type Class, findClasses, numberOf, teach, teachersOf, tell } from '../class.ts';
import { inLanguageOf, learnerIdsIn, type Pupil, rosterOf } from '../roster.ts';
import { daysSince } from './reports.ts';
import { back, type Subcommand } from './subcommand.ts';

const WEEK_DAYS = 7;
const WEEK_MS = WEEK_DAYS * DAY_MS;
const AWAY_DAYS = 5;
const STRUGGLING = { answers: 5, belowScore: 50 };
const FADED_AFTER_MS = 3 * DAY_MS;
const MAX_ERRORS = 3;
const MAX_WORDS = 6;
const MAX_STUCK = 15;

interface Count {
  name: string;
  learners: number;
}

/** From one entry for each learner and name. */
function commonest(names: (string | null)[], limit: number): Count[] {
  return [...new Set(names)]
    .flatMap((name) => (name ? [{ name, learners: names.filter((each) => each === name).length }] : []))
    .sort((a, b) => b.learners - a.learners || a.name.localeCompare(b.name))
    .slice(0, limit);
}

/** Only the course's words are counted: those that a learner added herself are private. */
async function weakSpots(
  { db, now }: Turn,
  group: Class,
  roster: Pupil[],
): Promise<Record<'errors' | 'words', Count[]>> {
  const theirs = { learnerId: { in: learnerIdsIn(roster) }, AND: inLanguageOf(group) };
  const thisWeek = { gte: later(now, -WEEK_MS) };
  const errors = await db.card.groupBy({
    by: ['tag', 'learnerId'],
    where: { ...theirs, tag: { in: [...ERROR_TAGS] }, createdAt: thisWeek },
  });
  const words = await db.card.groupBy({
    by: ['back', 'learnerId'],
    where: {
      ...theirs,
      kind: 'word',
      back: { in: group.course.topics.flatMap((topic) => topic.words.map(({ text }) => text)) },
      OR: [
        { dueAt: { lt: later(now, -FADED_AFTER_MS) } },
        { reviews: { some: { grade: GRADES.again, reviewedAt: thisWeek } } },
      ],
    },
  });
  const [tags, backs] = [errors.map(({ tag }) => tag), words.map(({ back }) => back)];
  return { errors: commonest(tags, MAX_ERRORS), words: commonest(backs, MAX_WORDS) };
}

async function stuckLines(turn: Turn, group: Class, roster: Pupil[]): Promise<Line[]> {
  const scores = await turn.db.attempt.groupBy({
    by: 'learnerId',
    where: {
      learnerId: { in: learnerIdsIn(roster) },
      courseKey: group.courseKey,
      answeredAt: { gte: later(turn.now, -WEEK_MS) },
    },
    _avg: { score: true },
    _count: { score: true },
  });
  function trouble({ lastActiveAt, learnerId, topic }: Pupil): Line | null {
    if (!lastActiveAt) return turn.t('class-not-started');
    const days = daysSince(turn, group, lastActiveAt);
    if (days >= AWAY_DAYS) return turn.t('class-stuck-away', { days });
    const hers = scores.find((each) => each.learnerId === learnerId);
    const score = Math.round(hers?._avg.score ?? 0);
    const struggles = hers && hers._count.score >= STRUGGLING.answers && score < STRUGGLING.belowScore;
    return struggles ? turn.t('class-stuck-struggling', { score, topic: numberOf(group.course, topic) }) : null;
  }
  const lines = roster.flatMap((pupil) => {
    const why = trouble(pupil);
    return why ? [compose('• ', pupil.name, ': ', why)] : [];
  });
  const more = lines.length - MAX_STUCK;
  return more > 0 ? [...lines.slice(0, MAX_STUCK), turn.t('class-roster-more', { count: more })] : lines;
}

export const digest: Subcommand = async (turn, group) => {
  const roster = await rosterOf(turn, group);
  const active = roster.filter(
    ({ lastActiveAt }) => lastActiveAt && daysSince(turn, group, lastActiveAt) < WEEK_DAYS,
  ).length;
  const { errors, words } = await weakSpots(turn, group, roster);
  const counted = (what: Line | string, count: number): Line =>
    compose('• ', what, ': ', turn.t('class-digest-learners', { count }));
  const sections = {
    stuck: await stuckLines(turn, group, roster),
    errors: errors.map(({ name, learners }) => counted(turn.t(`class-tag-${name}`), learners)),
    words: words.map(({ name, learners }) => counted(name, learners)),
  };
  turn.reply.say(turn.t('class-digest', { title: bold(group.title), active, total: roster.length }));
  const filled = Object.entries(sections).filter(([, lines]) => lines.length > 0);
  for (const [name, lines] of filled) turn.reply.say(turn.t(`class-digest-${name}`), ...lines);
  turn.reply.say(filled.length === 0 && turn.t('class-digest-calm'));
  turn.reply.offer(
    [errors.length + words.length > 0 && turn.choice('button-class-practise', teach(group, 'practise'))],
    [turn.choice('button-class-roster', teach(group, 'roster')), back(turn, group)],
  );
};

export const practise: Subcommand = async (turn, group) => {
  const { errors, words } = await weakSpots(turn, group, await rosterOf(turn, group));
  if (errors.length + words.length === 0) return turn.reply.say(turn.t('class-practice-nothing'));
  const work = { tags: errors.map(({ name }) => name), words: words.map(({ name }) => name) };
  await addAssignment(turn, group, work, dayIn(group.timeZone, turn.now).add({ days: 1 }));
  turn.reply.say(turn.t('class-practice-set'));
};

export const digestJob = definePlatformJob(
  'class-digest',
  z.object({ platform: z.string(), classId: z.number(), week: z.string() }),
  (jobContext, { classId, week }) =>
    inTransaction(jobContext, async (context) => {
      const [group] = await findClasses(context.db, { id: classId, enrolments: { some: {} }, ...NOT_PAUSED });
      if (group)
        await tell(context, await teachersOf(context, group), teach(group, 'digest'), `digest ${classId} ${week}`);
    }),
);

export async function enqueueDigests(jobContext: JobContext): Promise<void> {
  const here = { chat: { platform: { in: [...jobContext.adapters.keys()] } } };
  const due = await findClasses(jobContext.store.db, { digestAt: { lte: jobContext.clock() }, place: here });
  for (const { id, digestAt, timeZone, place } of due) {
    await inTransaction(jobContext, async (context) => {
      const data = { digestAt: nextDigestAt(timeZone, context.now) };
      const { count } = await context.db.class.updateMany({ where: { id, digestAt }, data });
      if (count > 0)
        await digestJob.add(context, { platform: place.chat.platform, classId: id, week: digestAt.toISOString() });
    });
  }
}
