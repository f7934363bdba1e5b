import { z } from 'zod';
import { baseLanguage } from '../../../language/codes.ts';
import { GAP } from '../../../language/corrections/gap.ts';
import type { Card } from '../../../store/generated/client.ts';
import type { StoredAttachment } from '../../../store/outbox.ts';
import { excerptOf } from '../../../support/text.ts';
import { type Choice, run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { attachSpeech, listenChoice, sayAloud } from '../../core/media.ts';
import type { Turn } from '../../core/turn.ts';

const MAX_SPOKEN_CHARACTERS = 500;

/** Of these texts, the one that is most like the first language rather than the second, if any is. */
async function likeliest(texts: string[], language: string, rival: string): Promise<string | null> {
  const { eld } = await import('eld/extrasmall');
  const leads = texts.map((text) => {
    const scores = eld.detect(text).getScores();
    const lead = (scores[language] ?? 0) - (rival === language ? 0 : (scores[rival] ?? 0));
    return { text, lead };
  });
  return leads.filter(({ lead }) => lead > 0).toSorted((a, b) => b.lead - a.lead)[0]?.text ?? null;
}

/** What to read aloud of a deck's card, either of whose sides may be in the language that she is learning. */
function deckSpeech({ detour, learner }: Turn, { id, front, back, language }: Card): string | null {
  const sides = [front, back].map((side) => excerptOf(side, MAX_SPOKEN_CHARACTERS));
  return detour(`side of ${id}`, () => likeliest(sides, baseLanguage(language), baseLanguage(learner.native)));
}

/** Limited, since each file is sent as a message of its own. */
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

/** A card is read aloud with its back, so as to give nothing away, and only if it has no recording of its own. */
function wantsSpeech(card: Card): boolean {
  const media = [...mediaOn(card, 'front'), ...mediaOn(card, 'back')];
  return !media.some(({ kind }) => kind === 'voice');
}

const answerOf = ({ kind, front, back }: Card): string => (kind === 'gap' ? front.replace(GAP, () => back) : back);

/** Sends a side's pictures and recordings, and reads the card aloud if she has asked for that always. */
export async function attachSide(turn: Turn, card: Card, side: Side): Promise<void> {
  for (const file of mediaOn(card, side)) turn.reply.attach(file);
  if (side === 'front' || !turn.learner.readAloud || !wantsSpeech(card)) return;
  const speech = card.kind === 'deck' ? deckSpeech(turn, card) : answerOf(card);
  if (speech) await attachSpeech(turn, speech);
}

/** A deck's side is chosen only when she presses, which keeps the language detector out of a plain answer. */
export function hearChoice(turn: Turn, card: Card): Choice | false {
  if (!wantsSpeech(card)) return false;
  return card.kind === 'deck'
    ? turn.choice('button-listen', run('hear-card', String(card.id)))
    : listenChoice(turn, answerOf(card));
}

/** For a card that has been answered. The next one is on her screen by then, so the button names its own. */
export function lookBackChoice(turn: Turn, card: Card, { mediaSent }: { mediaSent: boolean }): Choice | false {
  if (!mediaSent && mediaOn(card, 'back').length > 0)
    return turn.choice('button-card-media', run('card-media', String(card.id)));
  const choice = hearChoice(turn, card);
  const named = card.kind !== 'deck' && card.back.length <= MAX_LABEL_CHARACTERS;
  return choice && (named ? { ...choice, label: `🔊 ${card.back}` } : turn.choice('button-hear-last', choice.action));
}

export function cardButton(name: string, act: (turn: Turn, card: Card) => Promise<void>): Command {
  return {
    name,
    section: 'internal',
    lasting: true,
    async run(turn, id) {
      const card = await turn.db.card.findFirst({ where: { id: Number(id), learnerId: turn.learner.id } });
      return card ? act(turn, card) : turn.reply.say(turn.t('review-card-gone'));
    },
  };
}

export const MEDIA_BUTTONS = [
  cardButton('card-media', (turn, card) => attachSide(turn, card, 'back')),
  cardButton('hear-card', async (turn, card) => {
    const speech = deckSpeech(turn, card);
    if (speech) await sayAloud(turn, speech);
    else turn.reply.say(turn.t('review-nothing-to-hear', { language: turn.languageName(card.language) }));
  }),
];
