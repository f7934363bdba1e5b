import { z } from 'zod';
import type { Expected } from '../../language/answers/match.ts';
import { tilesOf } from '../../language/words.ts';
import { type Random, seededRandom, shuffled } from '../../support/random.ts';
import { type Gloss, gloss, type SpokenLine } from '../fields.ts';
import type { Exercise, ExerciseOf } from './schema.ts';

/** Something to read, hear or look at on the way to a question. */
export const passageSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('heading'), text: z.string() }),
  /** In the learner's own language. */
  z.object({ kind: z.literal('note'), text: gloss }),
  /** Shown with its gloss. */
  z.object({ kind: z.literal('example'), text: z.string(), gloss: gloss.optional() }),
  /** Its gloss is a tap away. */
  z.object({ kind: z.literal('text'), text: z.string(), gloss: gloss.optional(), speaker: z.string().optional() }),
  z.object({ kind: z.literal('speech'), text: z.string(), gloss: gloss.optional(), file: z.string().optional() }),
  z.object({ kind: z.literal('picture'), text: z.string().optional(), file: z.string().optional() }),
  z.object({ kind: z.literal('link'), text: z.string(), url: z.string() }),
]);
export type Passage = z.infer<typeof passageSchema>;

const spoken = ({ speaker, text, gloss }: SpokenLine): Passage => ({ kind: 'text', speaker, text, gloss });

/** The ways of answering. Every type of exercise comes down to questions in these forms. */
export type Form =
  /** `needed` options must be chosen, all of them from `right`. */
  | { form: 'pick'; options: string[]; right: string[]; needed: number }
  | { form: 'yes-no'; answer: boolean; falseFirst?: boolean }
  /** `exactForm`: the grammatical form is the point. `sentence`: with the gap filled, which she may type whole. */
  | ({ form: 'type'; pattern?: string; exactForm: boolean; sentence?: string } & Expected)
  | ({ form: 'order'; tiles: string[] } & Expected)
  /** Her line in a dialog. `line` is its index there, and `partners` are those whom she may call by name. */
  | ({ form: 'say'; line: number; partners: string[] } & Expected)
  /** Many answers are right; `answer` is an example. */
  | ({ form: 'open'; keywords: string[] } & Expected);

type Content = Form & {
  /** What she is asked to do; it names the standard instruction. */
  ask: Exclude<Exercise['type'], 'listening' | 'video'>;
  /** In the language that she is learning. */
  prompt?: string;
  /** In her own language. */
  cue?: Gloss;
  before?: Passage[];
  after?: Passage[];
};

export type Question = Content &
  Pick<Exercise, 'instruction' | 'feedback'> & {
    /** The index of the exercise that it comes from, and its place among that exercise's questions. */
    exercise: number;
    part: number;
  };

type Draft = Content & Partial<Pick<Exercise, 'instruction' | 'feedback'>>;

interface Context {
  random: Random;
  language: string;
}

function choice({ question, options, answer }: ExerciseOf<'choice'>, { random }: Context): Draft[] {
  const right = typeof answer === 'string' ? [answer] : 'anyOf' in answer ? answer.anyOf : answer.allOf;
  const needed = typeof answer !== 'string' && 'allOf' in answer ? right.length : 1;
  return [{ ask: 'choice', form: 'pick', prompt: question, options: shuffled(options, random), right, needed }];
}

function order({ sentence, gloss, accept }: ExerciseOf<'order'>, { random, language }: Context): Draft[] {
  const words = tilesOf(sentence, language);
  const mixed = shuffled(words, random);
  const tiles = mixed.join() === words.join() ? [...mixed.slice(1), ...mixed.slice(0, 1)] : mixed;
  return [{ ask: 'order', form: 'order', cue: gloss, tiles, answer: sentence, accept }];
}

export type LineQuestion = Extract<Draft, { form: 'say' }>;

/** The line at this index as a question to its speaker, with what the others have said since her last one. */
export function lineQuestion(lines: readonly SpokenLine[], index: number): LineQuestion | undefined {
  const line = lines[index];
  if (!line) return undefined;
  const isHers = ({ speaker }: SpokenLine): boolean => speaker === line.speaker;
  const [earlier, later] = [lines.slice(0, index), lines.slice(index + 1)];
  return {
    ask: 'dialog',
    form: 'say',
    line: index,
    partners: [...new Set(lines.map(({ speaker }) => speaker))].filter((speaker) => speaker !== line.speaker),
    before: earlier.slice(earlier.findLastIndex(isHers) + 1).map(spoken),
    after: later.some(isHers) ? [] : later.map(spoken),
    instruction: line.task,
    cue: line.task ? undefined : line.gloss,
    // With neither task nor gloss she cannot know what to say, so she is given the line to repeat.
    prompt: line.task || line.gloss ? undefined : line.text,
    answer: line.text,
    accept: line.accept,
  };
}

function dialog({ lines, learner }: ExerciseOf<'dialog'>): Draft[] {
  const opener = lines[0]?.speaker;
  const her = learner ?? lines.find(({ speaker }) => speaker !== opener)?.speaker ?? opener;
  return lines.flatMap(({ speaker }, index) => (speaker === her && lineQuestion(lines, index)) || []);
}

function about(passage: Passage, exercises: Exercise[], context: Context): Draft[] {
  const [first, ...rest] = exercises.flatMap((exercise) => draftsOf(exercise, context));
  return first ? [{ ...first, before: [passage] }, ...rest] : [];
}

function contentsOf(exercise: Exercise, context: Context): Draft[] {
  const { random } = context;
  switch (exercise.type) {
    case 'flashcard': {
      const { front, back, accept } = exercise;
      return [{ ask: 'flashcard', form: 'type', cue: front, answer: back, accept, exactForm: false }];
    }
    case 'choice':
      return choice(exercise, context);
    case 'true-false':
      return [{ ask: 'true-false', form: 'yes-no', prompt: exercise.statement, answer: exercise.answer }];
    case 'blank': {
      const { sentence, gloss, answer, accept, pattern } = exercise;
      return [
        {
          ask: 'blank',
          form: 'type',
          prompt: sentence,
          cue: gloss,
          sentence,
          answer,
          accept,
          pattern,
          exactForm: true,
        },
      ];
    }
    case 'matching': {
      const options = shuffled(exercise.pairs, random).map(({ right }) => right);
      const pairs = shuffled(exercise.pairs, random);
      return pairs.map(({ left, right }) => ({
        ask: 'matching',
        form: 'pick',
        cue: left,
        options,
        right: [right],
        needed: 1,
      }));
    }
    case 'order':
      return order(exercise, context);
    case 'short-answer': {
      const { question, answer, accept, pattern } = exercise;
      return [{ ask: 'short-answer', form: 'type', prompt: question, answer, accept, pattern, exactForm: false }];
    }
    case 'table':
      return exercise.rows.map(({ label, ...expected }) => ({
        ask: 'table',
        form: 'type',
        prompt: `${exercise.title}: ${label} ___`,
        sentence: `${label} ___`,
        ...expected,
        exactForm: true,
      }));
    case 'roulette':
      return shuffled(exercise.prompts, random)
        .slice(0, 1)
        .map(({ question, example, accept }) => ({
          ask: 'roulette',
          form: 'open',
          prompt: question,
          answer: example,
          accept,
          keywords: [],
        }));
    case 'dialog':
      return dialog(exercise);
    case 'listening':
      return about({ kind: 'speech', text: exercise.text, file: exercise.file }, exercise.questions, context);
    case 'video':
      return about({ kind: 'link', text: exercise.title, url: exercise.url }, exercise.questions, context);
    case 'describe': {
      const { file, example, keywords } = exercise;
      return [
        {
          ask: 'describe',
          form: 'open',
          before: file ? [{ kind: 'picture', file }] : [],
          answer: example,
          accept: [],
          keywords,
        },
      ];
    }
  }
}

function draftsOf(exercise: Exercise, context: Context): Draft[] {
  return contentsOf(exercise, context).map((draft) => ({
    ...draft,
    instruction: draft.instruction ?? exercise.instruction,
    feedback: draft.feedback ?? exercise.feedback,
  }));
}

/** The questions that the exercises come down to, with options and tiles shuffled by the seed. */
export function questionsOf(exercises: Exercise[], language: string, seed: number): Question[] {
  const context = { random: seededRandom(seed), language };
  return exercises.flatMap((exercise, index) =>
    draftsOf(exercise, context).map((draft, part) => ({ ...draft, exercise: index, part })),
  );
}

/** A missed question when it comes back: its options have moved, and a sentence that she has now seen is recalled whole. */
export function askedAgain(question: Question, random: Random): Question {
  switch (question.form) {
    case 'pick':
      return { ...question, options: shuffled(question.options, random) };
    case 'yes-no':
      return { ...question, falseFirst: random() < 0.5 };
    case 'order':
      return {
        ...question,
        form: 'type',
        exactForm: true,
        ...(question.cue ? { ask: 'flashcard', instruction: undefined } : { prompt: question.tiles.join(' / ') }),
      };
    default:
      return question;
  }
}
