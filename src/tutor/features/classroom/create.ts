import { z } from 'zod';
import { bold } from '../../../messages/reply.ts';
import { clip } from '../../../support/text.ts';
import { run } from '../../core/action.ts';
import { buttonCommand, type Command, internalCommand } from '../../core/command.ts';
import { inTransaction, type TutorContext } from '../../core/context.ts';
import { definePlatformJob } from '../../core/jobs.ts';
import { zoneOf } from '../../core/local-time.ts';
import { askAbout, findPlace, mayManage, type Place, recordPlace } from '../../core/places.ts';
import type { Turn } from '../../core/turn.ts';
import { requireTeacher } from '../access/rights.ts';
import { startInterview } from '../setup/interview.ts';
import { nextDigestAt } from './calendar.ts';
import { type Class, findClass, findClasses, meetingIn, simplified, teach, tell } from './class.ts';
import { coursesFor, giveCourse } from './course/available.ts';
import { askForCourse, stopAskingForCourse } from './course/picker.ts';
import { askMembers } from './enrolment.ts';
import { greet, isRefusal, updateRooms } from './rooms.ts';

/** On an open bot anyone can ask for a class, and each takes several of the rooms that the bot's server lets it make. */
const MAX_CLASSES_BUILT = 20;
const MAX_TITLE_CHARACTERS = 80;

const foundingSchema = z.object({ teacherId: z.number(), title: z.string(), courseKey: z.string() });
type Founding = z.infer<typeof foundingSchema>;

/** Makes a place a class, unless it is one. */
async function found(context: TutorContext, place: Place, { teacherId, title, courseKey }: Founding): Promise<void> {
  const { db, now } = context;
  const teacher = await db.learner.findUnique({ where: { id: teacherId } });
  if (!teacher || (await db.class.count({ where: { placeId: place.id } })) > 0) return;
  const timeZone = zoneOf(teacher);
  const habits = { language: teacher.native, timeZone, digestAt: nextDigestAt(timeZone, now) };
  const { id } = await db.class.create({ data: { placeId: place.id, title, courseKey, ...habits, createdAt: now } });
  await giveCourse(context, id, teacherId, courseKey);
  const group = await findClass(context, { id });
  if (!group) return;
  await askMembers(context, group);
  await greet(context, group, 'greeting');
  await updateRooms(context, group, teacherId);
}

export const buildJob = definePlatformJob(
  'class-build',
  foundingSchema.extend({ platform: z.string(), userId: z.string(), key: z.string() }),
  async (jobContext, { platform, userId, key, ...founding }) => {
    const { title, teacherId } = founding;
    const plan = { key, kind: 'space' as const, title, description: '', administrators: [userId] };
    const address = await jobContext.adapters
      .get(platform)
      ?.builder?.build(plan)
      .catch((error: unknown) => (isRefusal(error) ? null : Promise.reject(error)));
    await inTransaction(jobContext, async (context) => {
      if (!address) return tell(context, [teacherId], run('class-notice', 'build-refused'), `build-refused ${key}`);
      const { id } = await recordPlace(context.db, platform, { ...plan, address });
      const place = await context.db.place.update({
        where: { id },
        data: { addedBy: userId },
        include: { chat: true },
      });
      await found(context, place, founding);
    });
  },
);

async function build(turn: Turn, courseKey: string, typedTitle: string): Promise<void> {
  const { db, learner, sender, now } = turn;
  const { platform } = turn.adapter;
  if (!(await requireTeacher(turn))) return;
  const course = (await coursesFor(turn)).find(({ key }) => key === courseKey);
  if (!course || !sender) return turn.follow(run('class'));
  stopAskingForCourse(turn);
  const count = await db.class.count({ where: { place: { addedBy: sender.id, chat: { platform } } } });
  if (count >= MAX_CLASSES_BUILT) return turn.reply.say(turn.t('class-too-many', { count }));
  const title = clip((typedTitle || course.title).replace(/\s+/g, ' '), MAX_TITLE_CHARACTERS, { ellipsis: false });
  const key = `${learner.id}.${learner.step}.${now.getTime()}`;
  await buildJob.add(turn, { platform, userId: sender.id, key, teacherId: learner.id, title, courseKey });
  turn.moveOn();
  turn.reply.say(turn.t('class-building', { title: bold(title) }));
  turn.reply.offer([turn.choice('button-class-manage', run('class'))]);
}

export function sayHowToAdd(turn: Turn): void {
  turn.reply.say(turn.t('class-how-to-add'));
  turn.reply.offer([turn.choice('button-class-added', run('class'))]);
}

/** `/class create Spanish A1`: the words are its title, and name its course if they can. */
export async function createClass(turn: Turn, title: string): Promise<void> {
  if (!turn.adapter.builder) return sayHowToAdd(turn);
  const courses = await coursesFor(turn);
  const named = courses.filter(({ names }) => names.some((name) => simplified(title).includes(simplified(name))));
  if (named.length === 1 && named[0]) return build(turn, named[0].key, title);
  await askForCourse(turn, { afterwards: { command: 'class-build', args: title } });
}

export async function sayLink(turn: Turn, { place }: Class): Promise<void> {
  const link = turn.detour(`link ${place.id}`, () => askAbout(turn, place, (at, address) => at.linkTo(address)));
  turn.reply.say(link ? turn.t('class-link', { link: { link, text: link } }) : turn.t('class-no-link'));
}

async function attach(turn: Turn, args: string): Promise<void> {
  if (!(await requireTeacher(turn))) return;
  const [placeId, courseKey] = args.split(' ');
  const place = await findPlace(turn.db, Number(placeId));
  if (!place || !(await mayManage(turn, turn.learner.id, place))) return turn.reply.say(turn.t('class-teachers-only'));
  const [existing] = await findClasses(turn.db, meetingIn(place));
  if (existing) {
    turn.reply.say(turn.t('class-already', { title: bold(existing.title) }));
    return turn.reply.offer([turn.choice('button-class-manage', teach(existing, 'menu'))]);
  }
  const course = (await coursesFor(turn)).find(({ key }) => key === courseKey);
  if (!course) return askForCourse(turn, { afterwards: { command: 'class-attach', args: `${place.id}` } });
  stopAskingForCourse(turn);
  const title = place.title || course.title;
  await found(turn, place, { teacherId: turn.learner.id, title, courseKey: course.key });
  const { id } = await turn.db.class.findUniqueOrThrow({ where: { placeId: place.id }, select: { id: true } });
  if (place.kind !== 'space') return turn.follow(run('class-ready', `${id}`));
  turn.reply.say(turn.t('class-building', { title: bold(title) }));
  turn.reply.offer([turn.choice('button-class-manage', teach({ id }, 'menu'))]);
}

async function sayReady(turn: Turn, classId: string): Promise<void> {
  const group = await findClass(turn, { id: Number(classId) });
  if (!group) return;
  turn.reply.say(
    turn.t('class-ready', { title: bold(group.title), course: group.course.title }),
    !(await mayManage(turn, turn.learner.id, group.place)) && turn.t('class-accept-invitation'),
  );
  await sayLink(turn, group);
  if (!turn.learner.timeZone) {
    turn.reply.say(turn.t('class-needs-zone'));
    return startInterview(turn, ['timezone'], run('class-zone', `${group.id}`));
  }
  turn.reply.offer([turn.choice('button-class-manage', teach(group, 'menu'))]);
}

/** The class counts its days in its teacher's time zone. */
export async function takeHerZone({ db, learner, now }: Turn, id: number): Promise<void> {
  const timeZone = zoneOf(learner);
  await db.class.updateMany({ where: { id }, data: { timeZone, digestAt: nextDigestAt(timeZone, now) } });
}

async function isFounder({ db, learner }: Turn, { place: { addedBy, chat } }: Class): Promise<boolean> {
  const where = { learnerId: learner.id, platform: chat.platform, userId: addedBy ?? '' };
  return (await db.account.count({ where })) > 0;
}

/** For whoever has just founded the class, although she may not have accepted the invitation to its space yet. */
async function finishFounding(turn: Turn, classId: string): Promise<void> {
  const group = await findClass(turn, { id: Number(classId) });
  if (!group) return;
  const manages = await mayManage(turn, turn.learner.id, group.place);
  if (!manages && !(await isFounder(turn, group))) return turn.reply.say(turn.t('class-teachers-only'));
  await takeHerZone(turn, group.id);
  if (manages) return turn.follow(teach(group, 'menu'));
  turn.reply.say(turn.t('class-accept-invitation'));
  turn.reply.offer([turn.choice('button-class-manage', teach(group, 'menu'))]);
}

export const creationCommands: Command[] = [
  internalCommand('class-zone', finishFounding),
  internalCommand('class-build', (turn, args) => {
    const words = args.split(' ');
    return build(turn, words.pop() ?? '', words.join(' ').trim());
  }),
  buttonCommand('class-attach', attach),
  internalCommand('class-ready', sayReady),
];
