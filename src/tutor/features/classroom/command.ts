import { bold } from '../../../messages/reply.ts';
import { type Choice, run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { managedAmong, type Place, placesManagedBy } from '../../core/places.ts';
import type { Turn } from '../../core/turn.ts';
import { compose, plainText } from '../../core/wording/compose.ts';
import { attendedBy } from '../../questions/appeals.ts';
import { mayTeach, requireTeacher } from '../access/rights.ts';
import { LearnerCourse } from '../course/learner-course.ts';
import { heldLines } from '../course/lessons.ts';
import { actionFor, assignmentsOf, isDone, titleOfWork, wordsFor } from './assignments.ts';
import { type Class, type ClassRow, findClass, findClasses, leaving, teach } from './class.ts';
import { createClass, sayHowToAdd } from './create.ts';
import { study } from './learner.ts';
import { classesOpenTo, leave } from './membership.ts';
import { back } from './teacher/subcommand.ts';
import { SUBCOMMANDS } from './teacher/subcommands.ts';

/** Whether a place is fit to become a class, and is no part of one yet. */
export async function couldBeClass({ db }: Turn, { id, kind }: Place): Promise<boolean> {
  return kind !== 'channel' && (await db.place.count({ where: { id, class: null, classRoom: null } })) > 0;
}

async function showToLearner(turn: Turn, group: Class): Promise<void> {
  const learnerCourse = await LearnerCourse.load(turn, group.courseKey);
  const isPaused = group.place.removedAt !== null;
  const assignments = isPaused ? [] : await assignmentsOf(turn, group);
  const open = assignments.filter((each) => learnerCourse && !isDone(each, learnerCourse.progress));
  turn.reply.say(
    compose('🎓 ', bold(group.title), ' · ', group.course.title),
    isPaused && turn.t('class-paused'),
    ...(learnerCourse?.classId === group.id ? heldLines(turn, learnerCourse) : []),
    ...open.map((each) => turn.t('class-assigned', wordsFor(turn.translator, group, each))),
  );
  for (const each of open) {
    const label = `📌 ${plainText(titleOfWork(turn.translator, group, each.work))}`;
    turn.reply.alsoOffer({ label, action: actionFor(group, each) });
  }
  turn.reply.offer([turn.choice('button-class-study', study(group))]);
}

/** The way out of each class that she attends, and into each that she may come back to. */
async function offerMembership(turn: Turn): Promise<void> {
  for (const { id, title } of await findClasses(turn.db, attendedBy(turn.learner.id)))
    turn.reply.alsoOffer(turn.choice('button-class-leave-named', leaving(id), { title }));
  for (const { id, title } of await classesOpenTo(turn))
    turn.reply.alsoOffer(turn.choice('button-class-join-named', run('class-ask', `${id}`), { title }));
}

/** For someone who teaches no class: those that she attends, or else how to start one. */
async function introduce(turn: Turn, managed: Place[], hasPausedClass = false): Promise<void> {
  for (const { id } of await findClasses(turn.db, attendedBy(turn.learner.id))) {
    const group = await findClass(turn, { id });
    if (group) await showToLearner(turn, group);
  }
  await offerMembership(turn);
  if (turn.reply.hasOffer) {
    turn.reply.say(turn.t('class-privacy'));
    return offerPlaces(turn, managed);
  }
  if (hasPausedClass) return offerPlaces(turn, managed);
  if (!(await requireTeacher(turn))) return;
  const places = await placeChoices(turn, managed);
  const create = turn.adapter.builder !== undefined && turn.choice('button-class-create', run('class', 'create'));
  turn.reply.say(turn.t('class-none'), create && turn.t('class-how-to-build'));
  if (create || places.length > 0) turn.reply.offer([create], ...places.map((choice) => [choice]));
  else sayHowToAdd(turn);
  turn.reply.say(turn.t('class-how-to-join'));
}

async function placeChoices(turn: Turn, managed: Place[]): Promise<Choice[]> {
  const choices = [];
  for (const place of managed) {
    const label = `${plainText(turn.t('button-class-attach'))}: ${place.title}`;
    if (await couldBeClass(turn, place)) choices.push({ label, action: run('class-attach', `${place.id}`) });
  }
  return choices;
}

async function offerPlaces(turn: Turn, managed: Place[]): Promise<void> {
  for (const choice of await placeChoices(turn, managed)) turn.reply.alsoOffer(choice);
}

/** The places that she manages at this moment: of all, or of the one class that is named. */
async function placesOf(turn: Turn, classId: string | undefined): Promise<Place[]> {
  if (classId === undefined) return placesManagedBy(turn, turn.learner.id);
  const named = await findClasses(turn.db, { id: Number(classId) });
  return managedAmong(
    turn,
    turn.learner.id,
    named.map(({ place }) => place),
  );
}

/** The platform no longer tells who administers a paused class's place, so those who last did count. */
async function pausedClassesOf({ db, learner }: Turn, classId: string | undefined): Promise<ClassRow[]> {
  const accounts = await db.account.findMany({ where: { learnerId: learner.id } });
  const OR = accounts.map(({ platform, userId }) => ({ chat: { platform }, administrators: { has: userId } }));
  return findClasses(db, { id: classId ? Number(classId) : undefined, place: { removedAt: { not: null }, OR } });
}

function askWhich(turn: Turn, taught: ClassRow[], verb: string, rest: string): void {
  turn.reply.say(turn.t('class-which'));
  turn.reply.offer(...taught.map((group) => [{ label: group.title, action: teach(group, verb, rest) }]));
}

/** `/class [verb] [#class] […]`. Typed or pressed, every teacher's action passes the one check here. */
export const classCommand: Command = {
  name: 'class',
  section: 'teach',
  beforeLanguage: true,
  lasting: true,
  async run(turn, args) {
    const [, word = '', classId, rest = ''] = /^(\S*)\s*(?:#(\d{1,9})\b)?\s*(.*)$/s.exec(args) ?? [];
    if (word.toLowerCase() === 'leave') return leave(turn, classId === undefined ? undefined : Number(classId));
    const creates = word.toLowerCase() === 'create';
    const isVerb = SUBCOMMANDS.has(word.toLowerCase());
    if (!creates && !isVerb && !(await mayTeach(turn, turn.learner.id))) return introduce(turn, []);
    if (!(await requireTeacher(turn))) return;
    if (creates) return createClass(turn, args.slice(word.length).trim());
    const verb = isVerb ? word.toLowerCase() : 'menu';
    const managed = await placesOf(turn, classId);
    const taught = await findClasses(turn.db, { placeId: { in: managed.map(({ id }) => id) } });
    const [only] = taught;
    if (!only) {
      const paused = await pausedClassesOf(turn, classId);
      turn.reply.say(...paused.map(({ title }) => turn.t('class-paused-teacher', { title: bold(title) })));
      if (!isVerb || (!classId && verb === 'course')) return introduce(turn, managed, paused.length > 0);
      return turn.reply.say(paused.length === 0 && turn.t('class-teachers-only'));
    }
    if (!isVerb) {
      await offerPlaces(turn, managed);
      await offerMembership(turn);
    }
    if (taught.length > 1) return askWhich(turn, taught, verb, rest);

    const group = await findClass(turn, { id: only.id });
    if (!group) return turn.reply.say(turn.t('class-course-missing'));
    await SUBCOMMANDS.get(verb)?.(turn, group, rest);
    if (!turn.reply.hasOffer) turn.reply.offer([back(turn, group)]);
  },
};
