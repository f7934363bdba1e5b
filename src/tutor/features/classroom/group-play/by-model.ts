import { bold } from '../../../../messages/reply.ts';
import type { Outcome } from '../../../../model/model.ts';
import { guestIdOf, payerOf } from '../../../core/context.ts';
import { goOnByScript } from './by-script.ts';
import type { Player } from './gathering.ts';
import type { Play } from './play.ts';
import { type GroupAnswer, groupTask } from './task.ts';

const REMEMBERED_LINES = 14;
/** A scene ends after this many lines, even if goals are still open. */
const MAX_LINES = 50;
const MAX_OWN_LINES = 2;

interface Prompt {
  /** Whose message it is, or for whom the bot stands in. She comes last in the order by now. */
  player: Player;
  text: string | null;
}

async function ask(play: Play, { player, text }: Prompt): Promise<{ outcome: Outcome<GroupAnswer>; native: string }> {
  const { turn, group, scenario, scene } = play;
  const { model, catalogue } = turn.services;
  const account = { platform: turn.chat.platform, userId: player.userId };
  const learner = await turn.db.learner.findFirst({
    where: { accounts: { some: account } },
    select: { id: true, native: true },
  });
  const native = learner?.native ?? group.language;
  if (!model) return { outcome: { ok: false, failure: 'unavailable' }, native };
  const task = groupTask({
    target_language: catalogue.get(group.course.language).name,
    level: group.course.level,
    setting: play.gloss(scenario.instructions),
    you_play: scenario.roles
      .filter(({ name }) => playsFor(play, name, { player, text }))
      .map(({ name, description }) => ({ role: name, description: play.gloss(description) })),
    learners_play: scene.players.map(({ role }) => role),
    next: scene.players[0]?.role ?? null,
    open_goals: scenario.goals.flatMap((goal, index) =>
      scene.goalsMet.includes(goal.id) ? [] : [{ number: index + 1, goal: play.gloss(goal.text) }],
    ),
    so_far: scene.history.slice(-REMEMBERED_LINES),
    message: text === null ? null : { speaker: player.role, own_language: catalogue.get(native).name, text },
  });
  turn.translator.awaitTranslations();
  const payer = payerOf({ ...turn, payerId: learner?.id ?? guestIdOf(account, turn.now) });
  return { outcome: turn.detour(JSON.stringify(task.messages), () => model.run(task, payer)), native };
}

function playsFor(play: Play, role: string, { player, text }: Prompt): boolean {
  const isRole = play.scenario.roles.some(({ name }) => name === role);
  return isRole && (!play.playerOf(role) || (text === null && role === player.role));
}

/** The script takes over after the last of its lines that meets a goal which they have met. */
function fallBack(play: Play): Promise<void> {
  const { turn, scenario, scene } = play;
  if (scenario.script.length === 0) return play.end('together-no-model');
  const firstOpen = scenario.script.findIndex(({ goal }) => goal && !scene.goalsMet.includes(goal));
  const before = firstOpen < 0 ? scenario.script : scenario.script.slice(0, firstOpen);
  Object.assign(scene, { phase: 'script', line: Math.max(scene.line, before.findLastIndex(({ goal }) => goal) + 1) });
  turn.reply.say(turn.translator.t('together-by-script'));
  return goOnByScript(play);
}

export function callOnNext({ turn, scene }: Play): void {
  const [next] = scene.players;
  turn.reply.say(next && turn.translator.t('together-your-turn', { name: bold(next.name), role: next.role }));
}

/** Any player may speak at any time. With no text, the bot speaks for one who is silent or has left. */
export async function goOnFreely(play: Play, player: Player, text: string | null): Promise<void> {
  const { turn, scenario, scene } = play;
  scene.players.sort((a, b) => Number(a === player) - Number(b === player));
  const { outcome, native } = await ask(play, { player, text });
  if (!outcome.ok) return fallBack(play);
  const { in_target_language, corrected, explanation, tag, goals_met, lines } = outcome.answer;
  if (text !== null) {
    // What the players say to one another in their own language is not part of the scene.
    if (!in_target_language) return;
    const reasons = explanation ? [{ [native]: explanation }] : [];
    if (corrected)
      await play.correct(player, { original: text, corrected, reasons, tag, checked: [{ text: corrected }] });
    play.hear(player, text);
    for (const number of goals_met) play.meet(scenario.goals[number - 1]?.id);
  }
  const own = lines.filter((line) => line.text.trim() && playsFor(play, line.speaker, { player, text }));
  for (const line of own.slice(0, MAX_OWN_LINES)) play.speak(line.speaker, line.text.trim());

  const allMet = scene.goalsMet.length === scenario.goals.length;
  if (allMet && scene.players.every(({ said }) => said > 0)) return play.complete();
  if (scene.history.length >= MAX_LINES) return allMet ? play.complete() : play.end('together-ended');
  if (!turn.reply.isEmpty) callOnNext(play);
  return play.carryOn();
}
