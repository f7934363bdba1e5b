import type { Topic } from '../../../../content/course/schema.ts';
import { bold } from '../../../../messages/reply.ts';
import { run } from '../../../core/action.ts';
import { inRows } from '../../../core/draft.ts';
import type { Turn } from '../../../core/turn.ts';
import { LearnerCourse } from '../../course/learner-course.ts';
import { openKey, Progress, unlockedKey } from '../../course/progress.ts';
import { announce, type Class, heldLine, numberOf, simplified, teach, tell } from '../class.ts';
import { learnerEvent, study } from '../learner.ts';
import { updateRooms } from '../rooms.ts';
import { type Pupil, rosterOf } from '../roster.ts';
import { back, type Subcommand, splitTopic, topicOrAsk } from './subcommand.ts';

const MAX_NAME_BUTTONS = 60;

async function setPace(turn: Turn, group: Class, pace: Partial<Pick<Class, 'heldAt' | 'opened'>>): Promise<void> {
  await turn.db.class.update({ where: { id: group.id }, data: pace, select: { id: true } });
  await updateRooms(turn, Object.assign(group, pace));
}

/** A hold that would keep the topic shut moves up to it. */
export function openForAll(turn: Turn, group: Class, topic: Topic): Promise<void> {
  const heldAt = new Progress(group.course, [], false, group).isHeldBack(topic) ? topic.id : group.heldAt;
  return setPace(turn, group, { heldAt, opened: [...new Set([...group.opened, topic.id])] });
}

export const hold: Subcommand = async (turn, group, rest) => {
  const topic = topicOrAsk(turn, group, 'hold', rest);
  if (!topic) return;
  await setPace(turn, group, { heldAt: topic.id });
  turn.reply.say(heldLine(turn, group));
};

export const release: Subcommand = async (turn, group) => {
  await setPace(turn, group, { heldAt: null });
  turn.reply.say(turn.t('class-released'));
};

function askForWhom(turn: Turn, group: Class, topic: Topic, roster: Pupil[]): void {
  const number = numberOf(group.course, topic);
  const names = roster
    .filter(({ learnerId, progress }) => learnerId !== null && !progress.isOpen(topic))
    .slice(0, MAX_NAME_BUTTONS)
    .map(({ name, userId }) => ({ label: name, action: teach(group, 'unlock', `${number} ${userId}`) }));
  turn.reply.say(turn.t('class-pick-learner', { title: bold(topic.title) }));
  turn.reply.offer([turn.choice('button-class-everyone', teach(group, 'unlock', `${number} all`))], ...inRows(names), [
    back(turn, group),
  ]);
}

function tellUnlocked(turn: Turn, group: Class, topic: Topic, pupils: Pupil[]): Promise<void> {
  const locked = pupils.filter(({ progress }) => !progress.isOpen(topic)).map(({ learnerId }) => learnerId);
  const args = `${group.id} ${topic.id}`;
  return tell(turn, locked, run('class-unlocked', args), `unlocked ${args} ${turn.now.getTime()}`);
}

/** `unlock 3 all` or `unlock 3 Ana`. */
export const unlock: Subcommand = async (turn, group, rest) => {
  const [name, who] = splitTopic(group, rest);
  const topic = topicOrAsk(turn, group, 'unlock', name);
  if (!topic) return;
  const title = bold(topic.title);
  const roster = await rosterOf(turn, group);
  if (simplified(who) === 'all') {
    await openForAll(turn, group, topic);
    await tellUnlocked(turn, group, topic, roster);
    await announce(turn, group, `unlocked ${topic.id}`, (post, translator) =>
      post.say(translator.t('class-unlocked-all', { title })),
    );
    return turn.reply.say(turn.t('class-unlocked-all', { title }));
  }
  const byId = roster.filter(({ userId }) => userId === who);
  const [pupil, namesake] = byId.length > 0 ? byId : roster.filter((each) => simplified(each.name) === simplified(who));
  if (!pupil?.learnerId || namesake) {
    turn.reply.say(who !== '' && turn.t('class-no-such-learner'));
    return askForWhom(turn, group, topic, roster);
  }
  const mark = { learnerId: pupil.learnerId, courseKey: group.courseKey, markedAt: turn.now };
  const data = [openKey(topic), unlockedKey(topic)].map((key) => ({ ...mark, key }));
  await turn.db.mark.createMany({ data, skipDuplicates: true });
  await tellUnlocked(turn, group, topic, [pupil]);
  await updateRooms(turn, group);
  turn.reply.say(turn.t('class-unlocked-one', { title, name: pupil.name }));
};

export const unlockedCommand = learnerEvent('class-unlocked', async (turn, group, topicId) => {
  const topic = group.course.topics.find(({ id }) => id === topicId);
  if (!topic) return;
  // Loading marks the topic as open, so that she keeps it if she leaves the class.
  await LearnerCourse.load(turn, group.courseKey);
  turn.reply.say(turn.t('class-unlocked-you', { title: bold(topic.title) }));
  turn.reply.offer([turn.choice('button-class-study', study(group, topic.id))]);
});
