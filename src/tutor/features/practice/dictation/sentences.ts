import type { Topic } from '../../../../content/course/schema.ts';
import type { Gloss } from '../../../../content/fields.ts';
import { GAP } from '../../../../language/corrections/gap.ts';
import { fitsLevel, isAudible, MAX_DICTATION_WORDS } from '../../../../language/dictation.ts';
import { findWords } from '../../../../language/find-words/find-words.ts';
import { dictationTask } from '../../../../language/tasks/practice.ts';
import { wordsIn } from '../../../../language/words.ts';
import { shuffled } from '../../../../support/random.ts';
import { lemmaDictionaryOf } from '../../../core/dictionaries.ts';
import type { Turn } from '../../../core/turn.ts';
import { inRotation } from '../../../memory/due.ts';
import type { Dictation } from '../../../memory/repeats.ts';
import { audienceOf, dueWords, openTopics } from '../material.ts';

const ROUND_SENTENCES = 5;
const MAX_REMEMBERED = 200;
const MAX_TOLD = 10;
const CARDS_READ = 100;

interface Candidate {
  text: string;
  gloss?: Gloss | undefined;
}

function sentencesIn({ words, activities }: Topic): Candidate[] {
  return [
    ...words.flatMap(({ example }) => (example ? [{ text: example }] : [])),
    ...activities.flatMap((activity): Candidate[] => {
      if (activity.kind === 'phrase') return [activity];
      return activity.kind === 'grammar' ? activity.examples : activity.kind === 'dialog' ? activity.lines : [];
    }),
  ];
}

/** A correction's sentence is left out: it may hold a mistake that nothing caught. */
async function fromCards(turn: Turn): Promise<Candidate[]> {
  const cards = await turn.db.card.findMany({
    where: { ...inRotation(turn), kind: { in: ['word', 'gap'] }, mistake: null },
    orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
    take: CARDS_READ,
  });
  return cards.map(({ kind, front, back }) =>
    kind === 'gap' ? { text: front.replace(GAP, () => back) } : { text: back, gloss: { [turn.learner.native]: front } },
  );
}

function fromModel(turn: Turn, words: string[], recent: string[]): Candidate[] {
  const outcome = turn.guided ? null : turn.ask(dictationTask(audienceOf(turn), words, recent.slice(0, MAX_TOLD)));
  return (outcome?.ok ? outcome.answer.sentences : []).map(({ text, translation }) => ({
    text: text.trim(),
    gloss: { [turn.learner.native]: translation },
  }));
}

async function recentlyHeard({ db, learner, study }: Turn): Promise<string[]> {
  const rows = await db.result.findMany({
    where: { learnerId: learner.id, language: study.language, kind: 'dictation' },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    select: { prompt: true },
    take: MAX_REMEMBERED,
  });
  return rows.flatMap(({ prompt }) => prompt ?? []);
}

/** New sentences of her length that have her due words come first. The model writes them, or else her course and cards have them. */
export async function sentencesToDictate(turn: Turn): Promise<Dictation[]> {
  const {
    level,
    study: { language },
  } = turn;
  const [words, recent] = [await dueWords(turn), await recentlyHeard(turn)];
  const entries = words.map((text) => ({ text, forms: [] }));
  const isUsable = ({ text }: Candidate): boolean =>
    isAudible(text) && wordsIn(text, language).length <= MAX_DICTATION_WORDS[level];
  const made = fromModel(turn, words, recent).filter((each) => isUsable(each) && !recent.includes(each.text));
  const { topics, glossLanguage } = made.length > 0 ? { topics: [], glossLanguage: language } : await openTopics(turn);
  const found = made.length > 0 ? made : [...topics.flatMap(sentencesIn), ...(await fromCards(turn))].filter(isUsable);

  const dictionary = await lemmaDictionaryOf(turn, language);
  const rankOf = ({ text }: Candidate): number[] => [
    recent.includes(text) ? recent.length - recent.indexOf(text) : 0,
    Number(!fitsLevel(text, level, language)),
    -findWords(text, entries, language, dictionary).length,
    // Sentences with names come last, since their spelling cannot be heard.
    Number(!language.startsWith('de') && /[\p{L},] \p{Lu}\p{Ll}/u.test(text)),
  ];
  return shuffled([...new Map(found.map((each) => [each.text, each])).values()], turn.random)
    .map((candidate) => ({ ...candidate, rank: rankOf(candidate) }))
    .sort((a, b) => a.rank.map((value, at) => value - (b.rank[at] ?? 0)).find(Boolean) ?? 0)
    .slice(0, ROUND_SENTENCES)
    .map(({ text, gloss }) => ({
      kind: 'dictation',
      text,
      translation: gloss ? turn.gloss(gloss, glossLanguage, text) : null,
    }));
}
