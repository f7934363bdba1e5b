import type { Dictionary } from '../../../../language/dictionary/dictionary.ts';
import { lookUpText } from '../../../../language/dictionary/text.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { MAX_LISTED, MAX_SIDE_CHARACTERS, type Sense } from '../../../../language/tasks/words.ts';
import { caseless } from '../../../../language/words.ts';
import { bold, italic, type Line } from '../../../../messages/reply.ts';
import { clipLine, previewOf } from '../../../../support/text.ts';
import type { Choice } from '../../../core/action.ts';
import type { Running } from '../../../core/activity.ts';
import { inRows } from '../../../core/draft.ts';
import { listenChoice } from '../../../core/media.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, listed, plainText } from '../../../core/wording/compose.ts';
import { creditLine } from '../../review/lone-words.ts';
import { LOOK_UP, OPEN, type Query, SAVE, WHOLE_LIST } from '../buttons.ts';
import { cardFor } from '../collection/find.ts';
import { onwardChoices, pairLabel, sayNoModel } from '../parts.ts';
import { inSlashes, madeSenses, makeSenses, phonemesOf, queryOf } from './entries.ts';
import { type Match, type Meaning, matchesOf, placeIn } from './matches.ts';

/** Each meaning is a button. With those around them, they fit a phone's screen and Matrix's ten reactions. */
const PAGE_MEANINGS = 5;
const FIRST_MEANINGS = 3;
const MEANING_CHARACTERS = 120;
const LABEL_CHARACTERS = 36;
const WORDS_AROUND = 5;
const MAX_EXPLAINED_SENSES = 2;

/**
 * The meanings in pages. The first has those of the likeliest word, and at least one of the next two words and of the
 * first in the other language. Slang and outdated senses get onto it only if the likeliest word has no
 * others, and a vulgar one of that word, as a warning, where there is room left.
 */
function pagesOf(matches: Match[]): Meaning[][] {
  const [first, ...others] = matches;
  const foreign = others.find(({ fromOwnLanguage }) => fromOwnLanguage !== first?.fromOwnLanguage);
  const seconds = [...new Set([...others.slice(0, 2), ...(foreign ? [foreign] : [])])];
  const hasEveryday = first?.meanings.some(({ everyday }) => everyday);
  const own = first?.meanings.filter(({ everyday, vulgar }) => everyday || vulgar || !hasEveryday) ?? [];
  const theirs = seconds.map(({ meanings }) => meanings.filter(({ everyday }) => everyday || !hasEveryday));
  const wanted = [
    ...own.slice(0, 2),
    ...theirs.flatMap((meanings) => meanings.slice(0, 1).filter(({ vulgar }) => !vulgar)),
    ...own.slice(2, FIRST_MEANINGS),
    ...theirs.flatMap((meanings) => meanings.slice(0, 2)),
  ];
  const pages = [[...new Set(wanted)].slice(0, PAGE_MEANINGS)];
  const rest = matches.flatMap(({ meanings }) => meanings).filter((meaning) => !pages[0]?.includes(meaning));
  while (rest.length > 0) pages.push(rest.splice(0, PAGE_MEANINGS));
  return pages;
}

/** The few words around hers, by which to choose the sense. */
function contextLine({ text, sentence }: Query, dictionary: Dictionary): Line | false {
  if (!sentence) return false;
  const words = lookUpText(sentence, dictionary);
  const place = placeIn(words, text, dictionary.language);
  const [first, last] = [place[0], place.at(-1)];
  if (!first || !last) return false;
  const [from, to] = [words[words.indexOf(first) - WORDS_AROUND - 1], words[words.indexOf(last) + WORDS_AROUND + 1]];
  const before = sentence.slice(from?.end, first.start).replace(/^[\s,;:]+/, '');
  const after = sentence.slice(last.end, to?.start).trimEnd();
  // It is one sentence, so its parts are not set apart as `compose` would.
  return [
    '💬 ',
    `${from ? '…' : ''}${before}`,
    bold(sentence.slice(first.start, last.end)),
    `${after}${to ? '…' : ''}`,
  ];
}

/** A dictionary may list a form with a capital that she did not type. */
const formAsTyped = ({ study }: Turn, text: string, form: string): string =>
  caseless(form, study.language) === text ? text : form;

function headLine(turn: Turn, { text }: Query, { word, entry, fromOwnLanguage }: Match, isFirst: boolean): Line {
  const kind = [
    entry?.partOfSpeech && plainText(turn.t(`word-is-${entry.partOfSpeech}`)),
    entry?.partOfSpeech === 'noun' && entry.gender && plainText(turn.t(`word-gender-${entry.gender}`)),
  ].filter(Boolean);
  const form = entry?.form && formAsTyped(turn, text, entry.form.text);
  const isForm = !!form && caseless(form, turn.study.language) !== caseless(entry?.lemma ?? '', turn.study.language);
  const asked = fromOwnLanguage
    ? [turn.t('word-in-own-language', { word: text, language: turn.languageName(turn.learner.native) }), ' → ']
    : isForm
      ? [form, ' → ']
      : [];
  return compose(
    isFirst ? '📖 ' : '',
    ...asked,
    bold(word),
    ...(kind.length > 0 ? [' · ', italic(kind.join(', '))] : []),
  );
}

/** Which form she typed, and how the word sounds. The offline voice is not waited for while she reads. */
function detailLines(turn: Turn, query: Query, { word, entry }: Match): (Line | false)[] {
  const reading = entry?.reading && entry.reading !== entry.lemma && entry.reading;
  const ipa = entry?.ipa ?? (reading || query.sentence ? null : phonemesOf(turn, word));
  const sounds = [reading, ipa && inSlashes(ipa)].flatMap((sound) => sound || []);
  const { text = '', description = null } = entry?.form ?? {};
  return [
    description !== null && compose('🔤 ', text, ': ', clipLine(description, MEANING_CHARACTERS)),
    sounds.length > 0 && compose('🗣 ', listed(sounds, ' · ')),
  ];
}

function meaningLine(turn: Turn, { text, source }: Meaning): Line {
  const meaning = previewOf(text, MEANING_CHARACTERS);
  return compose('• ', source ? turn.t(`word-from-${source}`, { meaning }) : meaning);
}

/** What the model has to say of a word. It is asked once, for everyone. Null, with the reason said, if it fails. */
async function explanationOf(turn: Turn, { word, entry }: Match): Promise<Sense[] | null> {
  const { language } = turn.study;
  const query = queryOf(entry?.lemma ?? word, language);
  const made = await madeSenses(turn, query);
  const outcome = made.length > 0 ? ({ ok: true, answer: made } as const) : await makeSenses(turn, query);
  if (!outcome.ok) {
    sayNoModel(turn, outcome.failure);
    return null;
  }
  const senses = outcome.answer.filter((sense) => wordKey(sense.word, language) === wordKey(word, language));
  if (senses.length === 0) turn.reply.say(turn.t('word-no-examples'));
  return senses.slice(0, MAX_EXPLAINED_SENSES);
}

export const exampleLines = ({ examples }: Sense): (Line | '')[] =>
  examples
    .slice(0, MAX_LISTED)
    .map(({ text, translation }) => text && compose('• ', italic(text), ...(translation ? [' – ', translation] : [])));

const isOnCard = ({ meanings }: Match): boolean => meanings.some(({ source }) => source === 'card');

/** A button for each meaning that she has no card for, with the vulgar ones apart. */
function keepChoices(
  turn: Turn,
  matches: Match[],
  shown: Match[],
  note: string | null,
): { plain: Choice[]; vulgar: Choice[] } {
  const choices = { plain: [] as Choice[], vulgar: [] as Choice[] };
  const offered = new Set<string>();
  for (const { word, meanings } of shown) {
    const asSpelt = !matches.some((match) => match.word === word && isOnCard(match));
    for (const { short, vulgar, source } of meanings) {
      const name = shown.length > 1 ? pairLabel(word, '=', short) : clipLine(short, LABEL_CHARACTERS);
      const identity = [word, ...short.split(', ').sort()].join();
      if (source === 'card' || offered.has(identity)) continue;
      offered.add(identity);
      const action = SAVE.action(turn, { word, text: clipLine(short, MAX_SIDE_CHARACTERS), note, asSpelt });
      choices[vulgar ? 'vulgar' : 'plain'].push({ label: `➕ ${name}`, action });
    }
  }
  return choices;
}

/** Shows what the dictionary has for her text, with each meaning one tap from a card. False if it has nothing. */
export async function showEntries(
  turn: Turn,
  dictionary: Dictionary,
  query: Query,
  running: Running | null,
): Promise<boolean> {
  const matches = await matchesOf(turn, dictionary, query);
  const pages = pagesOf(matches);
  const page = Math.min(query.page ?? 0, pages.length - 1);
  const shown = matches
    .map((match) => ({ ...match, meanings: match.meanings.filter((meaning) => pages[page]?.includes(meaning)) }))
    .filter(({ meanings }) => meanings.length > 0);
  const [first] = shown;
  if (!first) return false;

  turn.reply.say(contextLine(query, dictionary));
  for (const match of shown)
    turn.reply.say(
      headLine(turn, query, match, match === first),
      ...(match === first && page === 0 ? detailLines(turn, query, match) : []),
      ...match.meanings.map((meaning) => meaningLine(turn, meaning)),
    );
  turn.reply.say(
    creditLine(
      turn,
      shown.flatMap(({ entry }) => entry ?? []),
    ),
  );
  const explained = query.explained ? await explanationOf(turn, first) : null;
  for (const sense of explained ?? [])
    turn.reply.say(
      compose('✨ ', bold(sense.translation), ...(sense.definition ? [': ', sense.definition] : [])),
      ...exampleLines(sense),
    );
  turn.reply.say(!!explained?.length && turn.t('word-by-model'));

  const { plain, vulgar } = keepChoices(turn, matches, shown, query.sentence ?? null);
  const had = shown.find(isOnCard);
  const card = had && (await cardFor(turn, had.word, had.meanings[0]?.short ?? ''));
  const onward = onwardChoices(turn, running);
  // The first button is the one that is pressed without looking.
  const leavesFirst = plain.length === 0 || had === first;
  turn.reply.offer(
    leavesFirst ? onward : [],
    ...inRows([...plain, ...vulgar]),
    [
      page < pages.length - 1 &&
        turn.choice('button-word-more', LOOK_UP.action(turn, { ...query, page: page + 1, explained: false })),
      !turn.guided &&
        !explained &&
        turn.choice('button-word-examples', LOOK_UP.action(turn, { ...query, explained: true })),
      listenChoice(turn, first.word),
    ],
    [!!card && turn.choice('button-word-my-card', OPEN.action(turn, { cardId: card.id, from: WHOLE_LIST }))],
    leavesFirst ? [] : onward,
  );
  return true;
}
