import type { GroupTurn } from '../../../core/group-turn.ts';
import { plainText } from '../../../core/wording/compose.ts';
import type { Class } from '../class.ts';
import { type Gathering, keepWaiting } from './gathering.ts';
import { leaveScene, resume } from './scene.ts';

/** Lets a scene or quiz go on without a trace of someone who has been erased. */
export async function forgetIn(turn: GroupTurn, group: Class, state: Gathering, userIds: string[]): Promise<void> {
  const isHers = ({ userId }: { userId: string }): boolean => userIds.includes(userId);
  if (userIds.includes(state.startedBy ?? '')) state.startedBy = null;
  if (state.kind === 'quiz')
    return keepWaiting(turn, { ...state, answers: state.answers.filter((each) => !isHers(each)) });
  // Lines are kept by role, roles change hands, and others repeat what she said.
  state.history = [];
  await keepWaiting(turn, state);
  const play = resume(turn, group, state);
  for (const player of state.players.filter(isHers)) {
    player.name = plainText(turn.translator.t('forget-someone'));
    if (play) await leaveScene(play, player.userId);
  }
}
