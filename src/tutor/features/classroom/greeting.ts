import { bold } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import type { TutorContext } from '../../core/context.ts';
import { announce, type Class } from './class.ts';

/** Tells newcomers what the class is and what its teachers see, with the way to their own chat. */
export function greet(context: TutorContext, group: Class, key: string): Promise<void> {
  return announce(context, group, key, (post, translator) => {
    post.say(
      translator.t('class-greeting', { title: bold(group.title), course: group.course.title }),
      group.place.kind === 'space' && translator.t('class-greeting-invitation'),
      translator.t('class-greeting-together'),
    );
    post.say(translator.t('class-privacy'), translator.t('class-greeting-consent'));
    post.offer([translator.choice('button-class-join', run('class-join', `${group.id}`))]);
  });
}
