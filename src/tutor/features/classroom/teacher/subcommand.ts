import type { Topic } from '../../../../content/course/schema.ts';
import type { Choice } from '../../../core/action.ts';
import { inRows } from '../../../core/draft.ts';
import type { Turn } from '../../../core/turn.ts';
import { type Class, numberOf, teach, topicNamed } from '../class.ts';

/** One thing that a teacher can do, run only once it is known that she teaches the class. */
export type Subcommand = (turn: Turn, group: Class, rest: string) => void | Promise<void>;

export const back = (turn: Turn, group: Class): Choice => turn.choice('button-class-back', teach(group, 'menu'));

/** The topic that she has named. If there is none, she is asked for one. */
export function topicOrAsk(turn: Turn, group: Class, verb: string, name: string): Topic | undefined {
  const topic = topicNamed(group.course, name);
  if (topic) return topic;
  turn.reply.say(name !== '' && turn.t('class-no-such-topic'), turn.t(`class-pick-${verb}`));
  const choices = group.course.topics.map((each) => {
    const number = numberOf(group.course, each);
    return { label: `${number}. ${each.title}`, action: teach(group, verb, `${number}`) };
  });
  turn.reply.offer(...inRows(choices), [back(turn, group)]);
  return undefined;
}

/** "2 next friday" → "2", "next friday"; and a topic's whole title with nothing after it. */
export function splitTopic({ course }: Class, rest: string): [topic: string, more: string] {
  const [first = '', ...more] = rest.split(/\s+/);
  return topicNamed(course, rest) ? [rest, ''] : [first, more.join(' ')];
}
