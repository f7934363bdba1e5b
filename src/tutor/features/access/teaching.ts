import { run } from '../../core/action.ts';
import type { Turn } from '../../core/turn.ts';
import { mayTeach } from './rights.ts';

/** Whether she may teach. Otherwise she is told so, and offered to ask the owners. */
export async function requireTeacher(turn: Turn): Promise<boolean> {
  if (await mayTeach(turn, turn.learner.id)) return true;
  turn.reply.say(turn.t('access-teachers-only'));
  turn.reply.offer([turn.choice('button-next', run('next')), turn.choice('button-access-ask', run('access-ask'))]);
  return false;
}
