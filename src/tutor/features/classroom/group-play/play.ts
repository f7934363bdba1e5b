import { z } from 'zod';
import type { Scenario } from '../../../../content/course/schema.ts';
import { type Gloss, gloss } from '../../../../content/fields.ts';
import { ERROR_TAGS } from '../../../../language/corrections/error-tags.ts';
import { judgeCorrection } from '../../../../language/corrections/judge.ts';
import { faultSchema } from '../../../../language/scripted/faults.ts';
import { bold } from '../../../../messages/reply.ts';
import { run } from '../../../core/action.ts';
import type { GroupTurn } from '../../../core/group-turn.ts';
import { compose, listed } from '../../../core/wording/compose.ts';
import { diffLine } from '../../../questions/verdict-lines.ts';
import { type Class, learnerIdsOf, tell } from '../class.ts';
import { carryOn, endGathering, type Player, type Scene } from './gathering.ts';

const MAX_SILENCES = 2;

export const mendedSchema = z.object({
  original: z.string(),
  corrected: z.string(),
  /** In her own language, or as the course gives it. */
  reasons: z.array(gloss).catch([]),
  faults: z.array(faultSchema).optional(),
  tag: z.enum(ERROR_TAGS).nullable(),
  /** The texts that are known to be right, and that her card may show. */
  checked: z.array(z.object({ text: z.string(), meaning: gloss.optional() })).catch([]),
});
export type Mended = z.infer<typeof mendedSchema>;

/** One turn's work on a scene: what playing by script and playing freely have in common. */
export class Play {
  readonly turn: GroupTurn;
  readonly group: Class;
  readonly scenario: Scenario;
  readonly scene: Scene;

  constructor(turn: GroupTurn, group: Class, scenario: Scenario, scene: Scene) {
    this.turn = turn;
    this.group = group;
    this.scenario = scenario;
    this.scene = scene;
  }

  playerOf(role: string | undefined): Player | undefined {
    return this.scene.players.find((player) => player.role === role);
  }

  gloss(gloss: Gloss, about?: string): string {
    return this.turn.translator.gloss(gloss, this.group.course.glossLanguage, about);
  }

  /** The bot says a line. */
  speak(speaker: string, text: string): void {
    this.scene.history.push({ speaker, text });
    this.turn.reply.say(compose(bold(speaker), ': ', text));
  }

  hear(player: Player, text: string): void {
    this.scene.history.push({ speaker: player.role, text });
    Object.assign(player, { said: player.said + 1, silences: 0 });
  }

  meet(goalId: string | undefined): void {
    const goal = this.scenario.goals.find(({ id }) => id === goalId);
    if (!goal || this.scene.goalsMet.includes(goal.id)) return;
    this.scene.goalsMet.push(goal.id);
    this.turn.reply.say(compose('✔ ', this.gloss(goal.text)));
  }

  /** The bot says one line for her, and if she stays silent takes her role. */
  passOver(player: Player): void {
    if (++player.silences >= MAX_SILENCES) this.takeOver(player);
    else this.turn.reply.say(this.turn.translator.t('together-silent', { name: player.name }));
  }

  takeOver(player: Player): void {
    this.scene.players = this.scene.players.filter((each) => each !== player);
    this.turn.reply.say(this.turn.translator.t('together-taken-over', { name: player.name, role: bold(player.role) }));
  }

  async correct(player: Player, mended: Mended): Promise<void> {
    const { turn, group } = this;
    const { language, level } = group.course;
    const { edits, text } = judgeCorrection({ ...mended, language, level });
    if (edits.length === 0) return;
    if (group.publicCorrections)
      turn.reply.say(compose('✏️ ', player.name, ': ', diffLine(mended.original, text, language)));
    await this.#tell([player], 'class-corrected', JSON.stringify(mended));
  }

  carryOn(): Promise<void> {
    return carryOn(this.turn, this.group.id, this.scene);
  }

  async end(messageId: string): Promise<void> {
    this.turn.reply.say(this.turn.translator.t(messageId));
    await endGathering(this.turn);
  }

  /** Credits each player who has stayed to the end, has said at least half of her lines, and has missed no goal. */
  async complete(): Promise<void> {
    const { turn, scene, scenario } = this;
    const hasOpenGoal = ({ role, skipped }: Player): boolean =>
      skipped > 0 &&
      scenario.script.some(({ speaker, goal }) => speaker === role && goal && !scene.goalsMet.includes(goal));
    const players = scene.players.filter(
      (player) => player.said > 0 && player.said >= player.skipped && !hasOpenGoal(player),
    );
    if (players.length === 0) return this.end('together-ended');
    const names = players.map(({ name }) => name);
    turn.reply.say(turn.translator.t('together-complete', { names: listed(names, ', ') }));
    await this.#tell(players, 'class-credit', `${scene.topicId} ${scene.activityId}`);
    await endGathering(turn);
  }

  async #tell(players: Player[], command: string, args: string): Promise<void> {
    const { turn, group } = this;
    const userIds = players.map(({ userId }) => userId);
    const learnerIds = await learnerIdsOf(turn.db, group, userIds);
    await tell(turn, learnerIds, run(command, `${group.id} ${args}`), `${command} ${turn.id}`);
  }
}
