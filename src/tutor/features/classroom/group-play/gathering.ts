import { z } from 'zod';
import { toJson } from '../../../../store/json.ts';
import { later, MINUTE_MS } from '../../../../support/clock.ts';
import { type Action, run } from '../../../core/action.ts';
import type { GroupTurn } from '../../../core/group-turn.ts';

const playerSchema = z.object({
  userId: z.string(),
  name: z.string(),
  role: z.string(),
  /** How many lines she has said herself. */
  said: z.number(),
  /** How many lines the bot has said for her, because she was silent or hers did not do the task. */
  skipped: z.number().default(0),
  /** How many turns in a row she has let pass. */
  silences: z.number(),
});
export type Player = z.infer<typeof playerSchema>;

const common = {
  /** Tells its buttons from those of an earlier one in the same chat. */
  id: z.number(),
  /** Null if a teacher started it from her own chat. */
  startedBy: z.string().nullable(),
  topicId: z.string(),
};

const sceneSchema = z.object({
  kind: z.literal('scene'),
  ...common,
  activityId: z.string(),
  phase: z.enum(['casting', 'script', 'free']),
  /** In a free scene, whoever has waited longest comes first. */
  players: z.array(playerSchema),
  goalsMet: z.array(z.string()),
  /** By script: the line that is due, and whether she has been shown it. */
  line: z.number(),
  prompted: z.boolean(),
  history: z.array(z.object({ speaker: z.string(), text: z.string() })),
});
export type Scene = z.infer<typeof sceneSchema>;

const quizSchema = z.object({
  kind: z.literal('quiz'),
  ...common,
  /** The words that are asked for, each with its options. */
  questions: z.array(z.object({ word: z.string(), options: z.array(z.string()) })),
  asking: z.number(),
  answers: z.array(z.object({ question: z.number(), userId: z.string(), name: z.string(), right: z.boolean() })),
});
export type Quiz = z.infer<typeof quizSchema>;

const gatheringSchema = z.discriminatedUnion('kind', [sceneSchema, quizSchema]);
export type Gathering = z.infer<typeof gatheringSchema>;

const PATIENCE_MS = 2 * MINUTE_MS;
const CASTING_PATIENCE_MS = 10 * MINUTE_MS;

/** What is under way in this room or thread. Only turns of the same chat change it, so they come one at a time. */
export async function gatheringIn({
  db,
  chat,
  now,
}: GroupTurn): Promise<{ state: Gathering; overdue: boolean } | null> {
  const row = await db.gathering.findUnique({ where: { chatId: chat.id } });
  const state = gatheringSchema.safeParse(row?.state).data;
  if (row && !state) await db.gathering.delete({ where: { chatId: chat.id } });
  return row && state ? { state, overdue: row.nudgeAt <= now } : null;
}

/** Saves it, and starts to wait anew. */
export async function carryOn({ db, chat, place, now }: GroupTurn, classId: number, state: Gathering): Promise<void> {
  const casting = state.kind === 'scene' && state.phase === 'casting';
  const fields = { state: toJson(state), nudgeAt: later(now, casting ? CASTING_PATIENCE_MS : PATIENCE_MS) };
  await db.gathering.upsert({
    where: { chatId: chat.id },
    create: { chatId: chat.id, classId, placeId: place.id, ...fields },
    update: fields,
  });
}

/** Saves it, and goes on waiting for the same person or question. */
export async function keepWaiting({ db, chat }: GroupTurn, state: Gathering): Promise<void> {
  await db.gathering.update({ where: { chatId: chat.id }, data: { state: toJson(state) } });
}

export async function endGathering({ db, chat }: GroupTurn): Promise<void> {
  await db.gathering.deleteMany({ where: { chatId: chat.id } });
}

export const moveIn = ({ id }: Gathering, move: string): Action => run('class-move', `${id} ${move}`);
