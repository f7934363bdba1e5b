import type { Scenario, Topic } from '../../../../content/course/schema.ts';
import type { Sender } from '../../../../messages/incoming.ts';
import { bold } from '../../../../messages/reply.ts';
import { OPERATOR } from '../../../../model/model.ts';
import { inRows } from '../../../core/draft.ts';
import type { GroupTurn } from '../../../core/group-turn.ts';
import { nameOf } from '../../../core/profile.ts';
import { compose } from '../../../core/wording/compose.ts';
import { goalsLine } from '../../conversation/stage.ts';
import type { Class } from '../class.ts';
import { callOnNext, goOnFreely } from './by-model.ts';
import { dueByScript, goOnByScript, hearByScript, sayOwnLines, standIn } from './by-script.ts';
import { keepWaiting, moveIn, type Scene } from './gathering.ts';
import { Play } from './play.ts';

const MIN_PLAYERS = 2;
const MAX_LINE_CHARACTERS = 1000;

const scenariosOf = (topic: Topic | undefined): Scenario[] =>
  topic?.activities.filter((activity) => activity.kind === 'scenario') ?? [];

/** Null if the course has lost the scenario since. */
export function resume(turn: GroupTurn, group: Class, scene: Scene): Play | null {
  const topic = group.course.topics.find(({ id }) => id === scene.topicId);
  const scenario = scenariosOf(topic).find(({ id }) => id === scene.activityId);
  return scenario ? new Play(turn, group, scenario, scene) : null;
}

/** Only the bot's budget is looked at, since each player pays for her own lines. */
const hasModel = ({ detour, services: { model }, now }: GroupTurn): boolean =>
  detour.once('model', () => model !== null && model.isReady?.({ learnerId: OPERATOR, now }) !== false);

function offerRoles(play: Play): Promise<void> {
  const { turn, scenario, scene } = play;
  const free = scenario.roles.flatMap(({ name }, index) =>
    play.playerOf(name) ? [] : [{ label: name, action: moveIn(scene, `role ${index}`) }],
  );
  turn.reply.offer(...inRows(free), [
    scene.players.length >= MIN_PLAYERS && turn.translator.choice('button-together-begin', moveIn(scene, 'begin')),
  ]);
  return play.carryOn();
}

/** Opens the casting for the topic's scenario with the most roles. */
export async function openScene(turn: GroupTurn, group: Class, topic: Topic): Promise<void> {
  const [scenario] = scenariosOf(topic)
    .filter(({ script }) => script.length > 0 || hasModel(turn))
    .sort((a, b) => b.roles.length - a.roles.length);
  if (!scenario) return turn.reply.say(turn.translator.t('together-nothing'));
  const play = new Play(turn, group, scenario, {
    kind: 'scene',
    id: turn.id,
    startedBy: turn.sender?.id ?? null,
    topicId: topic.id,
    activityId: scenario.id,
    phase: 'casting',
    players: [],
    goalsMet: [],
    line: 0,
    prompted: false,
    history: [],
  });
  turn.reply.say(
    compose('🎭 ', bold(scenario.title)),
    play.gloss(scenario.instructions),
    goalsLine(scenario.goals.map(({ text }) => ({ text: play.gloss(text), met: false }))),
  );
  turn.reply.say(...scenario.roles.map(({ name, description }) => compose(bold(name), ': ', play.gloss(description))));
  turn.reply.say(turn.translator.t('together-claim'));
  await offerRoles(play);
}

function begin(play: Play): Promise<void> {
  const { turn, scene, scenario } = play;
  turn.reply.say(turn.translator.t('together-begin'));
  scene.phase = hasModel(turn) || scenario.script.length === 0 ? 'free' : 'script';
  if (scene.phase === 'script') return goOnByScript(play);
  sayOwnLines(play);
  const opener = dueByScript(play);
  scene.players.sort((a, b) => Number(b === opener) - Number(a === opener));
  callOnNext(play);
  return play.carryOn();
}

/** `role <index>` or `begin`. A player who claims another role gives up her first. */
export async function moveInScene(play: Play, sender: Sender, [move, index]: string[]): Promise<void> {
  const { turn, scene, scenario } = play;
  if (scene.phase !== 'casting') return;
  const others = scene.players.filter(({ userId }) => userId !== sender.id);
  if (move === 'begin') {
    if (others.length === scene.players.length) return;
    return scene.players.length >= MIN_PLAYERS ? begin(play) : turn.reply.say(turn.translator.t('together-too-few'));
  }
  const role = scenario.roles[Number(index)]?.name;
  if (!role || play.playerOf(role)) return;
  const name = nameOf(sender);
  scene.players = [...others, { userId: sender.id, name, role, said: 0, skipped: 0, silences: 0 }];
  turn.reply.say(turn.translator.t('together-claimed', { name, role: bold(role) }));
  return scene.players.length === scenario.roles.length ? begin(play) : offerRoles(play);
}

/** False for what is not said by a player. */
export async function hearInScene(play: Play, sender: Sender, text: string): Promise<boolean> {
  const player = play.scene.players.find(({ userId }) => userId === sender.id);
  if (!player || play.scene.phase === 'casting') return false;
  if (!/[\p{L}\p{N}]/u.test(text) || text.length > MAX_LINE_CHARACTERS) return true;
  await (play.scene.phase === 'script' ? hearByScript : goOnFreely)(play, player, text.trim());
  return true;
}

export function nudgeScene(play: Play): Promise<void> {
  const { scene } = play;
  if (scene.phase === 'casting') return scene.players.length >= MIN_PLAYERS ? begin(play) : play.end('together-nobody');
  const silent = scene.phase === 'script' ? dueByScript(play) : scene.players[0];
  if (silent) play.passOver(silent);
  if (!silent || scene.players.length === 0) return play.end('together-nobody');
  if (scene.phase !== 'script') return goOnFreely(play, silent, null);
  silent.skipped++;
  return standIn(play);
}

export async function leaveScene(play: Play, userId: string): Promise<void> {
  const { turn, scene } = play;
  const player = scene.players.find((each) => each.userId === userId);
  if (!player) return;
  if (scene.phase === 'casting')
    return keepWaiting(turn, { ...scene, players: scene.players.filter((each) => each !== player) });
  const wasDue = player === (scene.phase === 'script' ? dueByScript(play) : scene.players[0]);
  play.takeOver(player);
  if (scene.players.length === 0) return play.end('together-nobody');
  if (!wasDue) return keepWaiting(turn, scene);
  return scene.phase === 'script' ? goOnByScript(play) : goOnFreely(play, player, null);
}
