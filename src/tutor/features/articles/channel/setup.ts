import { z } from 'zod';
import { Prisma } from '../../../../store/generated/client.ts';
import { type Action, actionSchema } from '../../../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../../../core/activity.ts';
import { offerOptions, option } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { managedPlace } from './places.ts';
import { QUESTIONS, SETTING_NAMES, type SettingName, type Settings, settingsSchema } from './questions.ts';
import { nextSlot } from './schedule.ts';

const CANCEL = ':cancel';

const setupSchema = z.object({
  placeId: z.int(),
  /** The present question first. */
  asking: z.array(z.enum(SETTING_NAMES)),
  given: settingsSchema.partial(),
  afterwards: actionSchema,
});
type Setup = z.infer<typeof setupSchema>;

function ask(turn: Turn, { asking: [name = 'sourceUrl'] }: Setup): void {
  const { id, options } = QUESTIONS[name];
  turn.reply.say(turn.t(`articles-ask-${id}`));
  offerOptions(turn, options(turn), option(turn, 'button-articles-cancel', CANCEL));
}

async function save(turn: Turn, { placeId, given, afterwards }: Setup): Promise<void> {
  endActivity(turn);
  if (!(await managedPlace(turn, placeId))) return;
  const where = { placeId };
  const known = await turn.db.channel.findUnique({ where });
  const settings = settingsSchema.safeParse({ ...known, ...given }).data;
  if (!settings) return turn.reply.say(turn.t('old-button'));
  const dueAt = known && !known.dueAt ? null : nextSlot(settings, turn.now);
  const fields = { ...settings, dueAt, teacherId: turn.learner.id, ...(given.sourceUrl && { listing: Prisma.DbNull }) };
  await turn.db.channel.upsert({ where, create: { placeId, ...fields }, update: fields });
  turn.reply.say(turn.t(known ? 'articles-saved' : 'articles-ready'));
  turn.follow(afterwards);
}

async function answer(turn: Turn, setup: Setup, typed: string): Promise<void> {
  if (typed === CANCEL) {
    endActivity(turn);
    if (await turn.db.channel.count({ where: { placeId: setup.placeId } })) return turn.follow(setup.afterwards);
    return turn.reply.say(turn.t('articles-cancelled'));
  }
  const changes = await QUESTIONS[setup.asking[0] ?? 'sourceUrl'].read(turn, typed);
  if (!changes) return;
  const next = {
    ...setup,
    given: { ...setup.given, ...changes },
    asking: setup.asking.filter((name) => !(name in changes)),
  };
  if (next.asking.length === 0) return save(turn, next);
  channelSetup.enter(turn, next);
  ask(turn, next);
}

export const channelSetup = defineActivity<Setup>({
  name: 'articles-setup',
  state: setupSchema,
  resumable: false,
  show: ask,
  hear: answer,
  move: answer,
});

/** Asks for one setting, or else for all that her own do not settle. */
export function startSetup(turn: Turn, placeId: number, afterwards: Action, only?: SettingName): void {
  const { native, timeZone } = turn.learner;
  const given: Partial<Settings> = only ? {} : { glossLanguage: native, ...(timeZone && { timeZone }) };
  const setup = {
    placeId,
    afterwards,
    given,
    asking: only ? [only] : SETTING_NAMES.filter((name) => !(name in given)),
  };
  pauseActivity(turn);
  channelSetup.enter(turn, setup);
  ask(turn, setup);
}
