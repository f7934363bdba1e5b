import { z } from 'zod';
import { GAP } from '../../content/exercises/schema.ts';
import type { Card } from '../../store/generated/client.ts';
import type { StoredAttachment } from '../../store/outbox.ts';
import { type Choice, run } from '../core/action.ts';
import type { Command } from '../core/command.ts';
import type { Turn } from '../core/turn.ts';
import { attachSpeech } from '../exercise/media.ts';
import { listenChoice } from '../speech/listen.ts';
import { wordKey } from './cards.ts';

/** Each is a message of its own. */
const MAX_FILES_A_SIDE = 4;
const MAX_LABEL_CHARACTERS = 24;

const sideSchema = z
  .array(z.object({ kind: z.enum(['voice', 'image', 'file']), name: z.string(), mime: z.string(), blob: z.string() }))
  .catch([]);
const mediaSchema = z.object({ front: sideSchema, back: sideSchema });

type Side = 'front' | 'back';

export function mediaOn({ media }: Card, side: Side): StoredAttachment[] {
  return media === null ? [] : (mediaSchema.safeParse(media).data?.[side].slice(0, MAX_FILES_A_SIDE) ?? []);
}

/** The side that is in the language she is learning. Of a deck's card that is known only from the word that it is about. */
function spokenSide(card: Card): Side | undefined {
  if (card.kind !== 'deck') return 'back';
  return (['back', 'front'] as const).find((side) => card.word && wordKey(card[side], card.language) === card.word);
}

/** What there is to say aloud on a side that has no recording of its own. */
function speechOn(card: Card, side: Side): string | null {
  if (spokenSide(card) !== side || mediaOn(card, side).some(({ kind }) => kind === 'voice')) return null;
  return card.kind === 'gap' ? card.front.replace(GAP, () => card.back) : card[side];
}

/** Sends a side's pictures and recordings, and reads it aloud if she has asked for that always. */
export async function attachSide(turn: Turn, card: Card, side: Side): Promise<void> {
  for (const file of mediaOn(card, side)) turn.reply.attach(file);
  const speech = turn.learner.readAloud && speechOn(card, side);
  if (speech) await attachSpeech(turn, speech);
}

export function hearChoice(turn: Turn, card: Card, side: Side): Choice | false {
  const speech = speechOn(card, side);
  return speech !== null && listenChoice(turn, speech);
}

/** For a card that has been answered. The next one is on her screen by then, so the button names its own. */
export function lookBackChoice(turn: Turn, card: Card, { mediaSent }: { mediaSent: boolean }): Choice | false {
  if (!mediaSent && mediaOn(card, 'back').length > 0)
    return turn.choice('button-card-media', run('card-media', String(card.id)));
  const choice = hearChoice(turn, card, 'back');
  return choice && (card.back.length > MAX_LABEL_CHARACTERS ? choice : { ...choice, label: `🔊 ${card.back}` });
}

export const cardMediaCommand: Command = {
  name: 'card-media',
  shelf: 'internal',
  lasting: true,
  async run(turn, id) {
    const card = await turn.db.card.findFirst({ where: { id: Number(id), learnerId: turn.learner.id } });
    if (card) await attachSide(turn, card, 'back');
    else turn.reply.say(turn.t('review-card-gone'));
  },
};
