import type { Topic } from '../../../../content/course/schema.ts';
import { titleOf } from '../../../../content/course/sheet.ts';
import { inRows } from '../../../core/draft.ts';
import { dayIn } from '../../../core/local-time.ts';
import type { Turn } from '../../../core/turn.ts';
import { ICONS } from '../../course/activities.ts';
import { actionFor, addAssignment, tellThoseBehind, titleOfWork, wordsFor } from '../assignments.ts';
import { dayName, dayNamed } from '../calendar.ts';
import { announce, type Class, numberOf, teach } from '../class.ts';
import { openForAll } from './pace.ts';
import { back, type Subcommand, splitTopic, topicOrAsk } from './subcommand.ts';

const DAYS_OFFERED = [1, 3, 7];
const FORTNIGHT = Array.from({ length: 14 }, (_, at) => at + 1);
const MAX_ACTIVITY_BUTTONS = 40;

function askForActivity(turn: Turn, group: Class, topic: Topic): void {
  const choices = topic.activities.slice(0, MAX_ACTIVITY_BUTTONS).map((activity, index) => ({
    label: `${ICONS[activity.kind]} ${titleOf(activity)}`,
    action: teach(group, 'assign', `${numberOf(group.course, topic)}.${index + 1}`),
  }));
  turn.reply.say(turn.t('class-pick-activity'));
  turn.reply.offer(...inRows(choices), [back(turn, group)]);
}

/** `assign 2 friday` for a topic, and `assign 2.5 2027-03-12` for its fifth activity. */
export const assign: Subcommand = async (turn, group, rest) => {
  const [what, when] = splitTopic(group, rest);
  const [, topicName = what, position] = /^(\d+)\.(\d+)$/.exec(what) ?? [];
  const topic = topicOrAsk(turn, group, 'assign', topicName);
  if (!topic) return;
  const activity = topic.activities[Number(position) - 1];
  if (when === 'pick' || (position && !activity)) return askForActivity(turn, group, topic);

  const work = { topicId: topic.id, activityId: activity?.id };
  const { native } = turn.learner;
  const today = dayIn(group.timeZone, turn.now);
  const day = dayNamed(when, today, native);
  if (!day) {
    const name = [numberOf(group.course, topic), ...(position ? [position] : [])].join('.');
    const showsAll = when === 'days';
    turn.reply.say(
      when !== '' && !showsAll && turn.t('class-bad-date'),
      turn.t('class-pick-date', { work: titleOfWork(turn.translator, group, work) }),
    );
    return turn.reply.offer(
      ...(showsAll ? FORTNIGHT : DAYS_OFFERED)
        .map((days) => today.add({ days }))
        .map((each) => [{ label: dayName(each, native), action: teach(group, 'assign', `${name} ${each}`) }]),
      [!showsAll && turn.choice('button-class-other-day', teach(group, 'assign', `${name} days`))],
      [
        !activity &&
          topic.activities.length > 0 &&
          turn.choice('button-class-one-activity', teach(group, 'assign', `${name} pick`)),
        back(turn, group),
      ],
    );
  }

  await openForAll(turn, group, topic);
  const assignment = await addAssignment(turn, group, work, day);
  await tellThoseBehind(turn, group, assignment, 'set');
  await announce(turn, group, `assignment ${assignment.id}`, (post, translator) => {
    post.say(translator.t('class-assigned', wordsFor(translator, group, assignment)));
    post.offer([translator.choice('button-class-study', actionFor(group, assignment))]);
  });
  turn.reply.say(turn.t('class-assigned', wordsFor(turn.translator, group, assignment)), turn.t('class-assigned-note'));
};
