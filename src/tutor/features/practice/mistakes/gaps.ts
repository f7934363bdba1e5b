import type { Topic } from '../../../../content/course/schema.ts';
import type { Exercise, ExerciseOf } from '../../../../content/exercises/schema.ts';
import { tagOf } from '../../../../language/corrections/classify.ts';
import type { ErrorTag } from '../../../../language/corrections/error-tags.ts';
import { GAP } from '../../../../language/corrections/gap.ts';
import { findWords } from '../../../../language/find-words/find-words.ts';
import { rootFromTables } from '../../../../language/lexicon/dictionary-form.ts';
import { gapsTask } from '../../../../language/tasks/practice.ts';
import { caseless } from '../../../../language/words.ts';
import type { Card } from '../../../../store/generated/client.ts';
import { shuffled } from '../../../../support/random.ts';
import { lemmaDictionaryOf } from '../../../core/dictionaries.ts';
import { dayAround, zoneOf } from '../../../core/local-time.ts';
import type { Turn } from '../../../core/turn.ts';
import { exerciseFrom } from '../../../memory/mistake-clues.ts';
import { audienceOf, openTopics } from '../material.ts';
import type { Weaknesses } from './weaknesses.ts';

const ROUND_GAPS = 6;
/** Her own sentences leave room for new ones, which show whether she has the rule or only the answer. */
const OWN_GAPS = 3;
const MAX_GAP_CHARACTERS = 250;

/** An exercise, with the kind of mistake that it trains and the card that it was made of. Its glosses are in her language. */
export interface Drilled {
  exercise: Exercise;
  tag: ErrorTag | null;
  cardId: number | null;
}
type Gap = Drilled & { exercise: ExerciseOf<'blank' | 'short-answer'> };

const promptOf = ({ exercise }: Gap): string => (exercise.type === 'blank' ? exercise.sentence : exercise.question);

const ownGap = (turn: Turn, card: Card, tag: ErrorTag | null): Gap => ({
  exercise: exerciseFrom(turn, card),
  tag,
  cardId: card.id,
});

function modelGaps(turn: Turn, { frequent }: Weaknesses): Gap[] {
  const outcome = turn.guided ? null : turn.ask(gapsTask(audienceOf(turn), frequent));
  return (outcome?.ok ? outcome.answer.gaps : []).flatMap((gap) => {
    const [sentence, answer] = [gap.sentence.replace(/_{2,}/g, GAP).trim(), gap.answer.trim()];
    const isSound =
      sentence.split(GAP).length === 2 &&
      /\p{L}/u.test(sentence) &&
      /^[^_]*\p{L}[^_]*$/u.test(answer) &&
      Object.values(gap).every((text) => (text ?? '').length <= MAX_GAP_CHARACTERS);
    if (!isSound || !frequent.some(({ tag }) => tag === gap.tag)) return [];
    const hint = gap.hint?.trim() && gap.hint.trim() !== answer ? `(${gap.hint.trim()}) ` : '';
    const [gloss, wrong] = [(hint + gap.translation).trim() || undefined, gap.rule.trim() || undefined];
    return [
      {
        exercise: { type: 'blank', sentence, answer, accept: [], gloss, feedback: { wrong } },
        tag: gap.tag,
        cardId: null,
      },
    ];
  });
}

/** Only a grammar point's exercises stand without a text. */
function blanksIn({ activities }: Topic): ExerciseOf<'blank'>[] {
  return activities
    .flatMap((activity) => (activity.kind === 'grammar' ? activity.exercises : []))
    .flatMap((exercise): ExerciseOf<'blank'>[] => {
      if (exercise.type !== 'table') return exercise.type === 'blank' ? [exercise] : [];
      return exercise.rows.map(({ label, ...row }) => ({
        type: 'blank',
        sentence: `${exercise.title}: ${label} ${GAP}`,
        ...row,
      }));
    });
}

/** The kinds of mistake that a gap with this answer gives room for. */
function tagsTrainedBy(answer: string, language: string): ErrorTag[] {
  const word = caseless(answer, language);
  const tag = tagOf([], [word], language);
  if (tag === 'article') return [tag, 'agreement'];
  if (tag === 'preposition') return [tag];
  return (rootFromTables(word, language) ?? word) === word ? [] : ['verb-form', 'tense'];
}

async function courseGaps(turn: Turn, { frequent, words }: Weaknesses, done: Set<string | null>): Promise<Gap[]> {
  const { language } = turn.study;
  const { topics, glossLanguage } = await openTopics(turn);
  const entries = words.map((text) => ({ text, forms: [] }));
  const dictionary = await lemmaDictionaryOf(turn, language);
  return shuffled(topics.flatMap(blanksIn), turn.random)
    .map((blank) => ({
      blank,
      tag: tagsTrainedBy(blank.answer, language).find((tag) => frequent.some((each) => each.tag === tag)) ?? null,
      hasWord: findWords(blank.answer, entries, language, dictionary).length > 0,
    }))
    .filter(({ blank, tag, hasWord }) => (tag || hasWord) && !done.has(blank.sentence))
    .sort((a, b) => Number(b.hasWord) - Number(a.hasWord))
    .slice(0, ROUND_GAPS)
    .map(({ blank, tag }) => {
      const [instruction, gloss, wrong] = [blank.instruction, blank.gloss, blank.feedback?.wrong].map(
        (each) => each && turn.gloss(each, glossLanguage),
      );
      return { exercise: { ...blank, instruction, gloss, feedback: { wrong } }, tag, cardId: null };
    });
}

async function drilledToday({ db, learner, study, now }: Turn): Promise<Set<string | null>> {
  const createdAt = { gte: dayAround(now, zoneOf(learner)).start };
  const where = { learnerId: learner.id, language: study.language, createdAt, kind: 'mistake' };
  return new Set((await db.result.findMany({ where, select: { prompt: true } })).map(({ prompt }) => prompt));
}

/** Gaps on her most frequent mistakes that she has not had today: her own sentences, then the model's or her course's. */
export async function gapsFor(turn: Turn, weaknesses: Weaknesses): Promise<Drilled[]> {
  const { frequent, cards } = weaknesses;
  if (frequent.length === 0) return [];
  const done = await drilledToday(turn);
  const isNew = (gap: Gap): boolean => !done.has(promptOf(gap));
  const own = cards
    .map((card) => ownGap(turn, card, frequent.find(({ tag }) => tag === card.tag)?.tag ?? null))
    .filter(isNew);
  const made = modelGaps(turn, weaknesses).filter(isNew);
  const others = made.length > 0 ? made : await courseGaps(turn, weaknesses, done);
  const all = [...own.slice(0, OWN_GAPS), ...others, ...own.slice(OWN_GAPS)];
  return all
    .filter((gap, at) => all.findIndex((other) => promptOf(other) === promptOf(gap)) === at)
    .slice(0, ROUND_GAPS);
}
