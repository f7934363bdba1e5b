import { bold } from '../../../messages/reply.ts';
import { run } from '../../core/action.ts';
import type { Desk } from '../../core/context.ts';
import { announce, type Class } from './class.ts';

/** Tells newcomers what the class is and what its teachers see, with the way to their own chat. */
export function greet(desk: Desk, group: Class, key: string): Promise<void> {
  return announce(desk, group, key, (post, voice) => {
    post.say(
      voice.t('class-greeting', { title: bold(group.title), course: group.course.title }),
      group.place.kind === 'space' && voice.t('class-greeting-invitation'),
      voice.t('class-greeting-together'),
    );
    post.say(voice.t('class-privacy'), voice.t('class-greeting-consent'));
    post.offer([voice.choice('button-class-join', run('class-join', `${group.id}`))]);
  });
}
