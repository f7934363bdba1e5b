import { itemOf } from '../../../../content/course/items.ts';
import { bold } from '../../../../messages/reply.ts';
import type { Command } from '../../../core/command.ts';
import { correct, explainFaults } from '../../../questions/corrections.ts';
import { LearnerCourse } from '../../course/learner-course.ts';
import { sayEarned } from '../../course/place.ts';
import { inClassLanguage, learnerEvent } from '../learner.ts';
import { mendedSchema } from './play.ts';

/** What a group's scene brings to each player's own chat. */
export const sceneEvents: Command[] = [
  learnerEvent('class-corrected', (turn, group, json) =>
    inClassLanguage(turn, group, async () => {
      const mended = mendedSchema.parse(JSON.parse(json));
      const { explanation, tag } = explainFaults(turn, mended, group.course.glossLanguage);
      const checked = mended.checked.map(({ text, meaning }) => ({
        text,
        meaning: meaning && turn.gloss(meaning, group.course.glossLanguage, text),
      }));
      const { lines } = await correct(turn, { ...mended, tag: mended.tag ?? tag, explanation, checked, minor: false });
      if (lines.length > 0) turn.reply.say(turn.t('together-from-scene'), ...lines);
    }),
  ),

  learnerEvent('class-credit', async (turn, group, where) => {
    const [topicId = '', activityId] = where.split(' ');
    const learnerCourse = await LearnerCourse.load(turn, group.courseKey);
    const topic = learnerCourse?.topicWithId(topicId);
    const scenario = topic?.activities.find(({ id }) => id === activityId);
    if (!learnerCourse || !topic || scenario?.kind !== 'scenario') return;
    turn.learner.lastActiveAt = turn.now;
    turn.reply.say(turn.t('together-credit', { title: bold(scenario.title) }));
    sayEarned(turn, learnerCourse, topic, await learnerCourse.notePlayed(scenario));
    turn.reply.say(!learnerCourse.progress.has(itemOf(scenario)) && turn.t('together-credit-waits'));
  }),
];
