import { headword } from '../../../../language/find-words/find-words.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { MAX_LISTED, type Sense } from '../../../../language/tasks/words.ts';
import { bold, italic, type Line } from '../../../../messages/reply.ts';
import type { Choice } from '../../../core/action.ts';
import { attachSpeech } from '../../../core/media.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, listed } from '../../../core/wording/compose.ts';
import { OPEN, SAVE, SENSE, WHOLE_LIST } from '../buttons.ts';
import { cardFor, hasMeaning } from '../collection/find.ts';
import { nextChoice, pairLabel } from '../parts.ts';

/** The offline voice's reading of a word. Null where there is none. */
export function phonemesOf(turn: Turn, word: string): string | null {
  const { speech, catalogue } = turn.services;
  const { code, voices } = catalogue.get(turn.study.language);
  const text = headword(word, code);
  return turn.detour(`phonemes ${code} ${text}`, async () => (await speech.phonemes?.(text, code, voices)) ?? null);
}

/** Models bring their own slashes or brackets, or none. */
export const inSlashes = (ipa: string): string => `/${ipa.replace(/^[/[]|[/\]]$/g, '')}/`;

function senseLines(turn: Turn, query: string, sense: Sense): Line[] {
  const { word, type, ipa, respelling, translation, definition, synonyms } = sense;
  const { language } = turn.study;
  const asked = wordKey(query, language) === wordKey(word, language) ? [] : [query, ' → '];
  const sounds = [ipa && inSlashes(ipa), respelling].filter(Boolean);
  return [
    compose('📖 ', ...asked, bold(word), ...(type ? [' · ', italic(type)] : [])),
    sounds.length > 0 && compose('🗣 ', listed(sounds, ' · ')),
    compose('= ', translation),
    definition !== '' && [definition],
    synonyms.length > 0 && turn.t('word-synonyms', { words: listed(synonyms.slice(0, MAX_LISTED), ', ') }),
  ].filter((line) => line !== false);
}

async function saveOrOpen(turn: Turn, { word, translation, examples }: Sense): Promise<Choice> {
  const card = await cardFor(turn, word, translation);
  return card && hasMeaning(card, translation, turn.learner.native)
    ? turn.choice('button-word-my-card', OPEN.action(turn, { cardId: card.id, from: WHOLE_LIST }))
    : turn.choice('button-word-save', SAVE.action(turn, { word, text: translation, note: examples[0]?.text || null }));
}

/** One sense in full, with its sound, and the others a tap away. */
export async function showSense(turn: Turn, query: string, senses: Sense[], sense: Sense): Promise<void> {
  await attachSpeech(turn, sense.word);
  turn.reply.say(...senseLines(turn, query, { ...sense, ipa: sense.ipa || (phonemesOf(turn, sense.word) ?? '') }));
  turn.reply.say(
    ...sense.examples
      .slice(0, MAX_LISTED)
      .map(
        ({ text, translation }) => text && compose('• ', italic(text), ...(translation ? [' – ', translation] : [])),
      ),
  );
  const others = senses.map((other, index) => [
    other !== sense && {
      label: pairLabel(other.word, '=', other.translation),
      action: SENSE.action(turn, { query, sense: index }),
    },
  ]);
  turn.reply.offer([await saveOrOpen(turn, sense)], ...others, [nextChoice(turn)]);
}
