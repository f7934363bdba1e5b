import { type Passage, type Question, questionsOf } from '../exercises/questions.ts';
import type { Gloss } from '../fields.ts';
import type { Lesson } from '../lessons/lesson.ts';

/** All the wording of an export, in the language of instruction. */
export interface ExportLabels {
  /** For a lesson without a title. */
  lesson: string;
  words: string;
  exercises: string;
  answerKey: string;
  sources: string;
  /** Marks a text that a model made easier. */
  adapted: string;
  true: string;
  false: string;
  /** Stands before an answer that is one of many right ones. */
  example: string;
  /** The SCORM page's button, and the word before its result. */
  check: string;
  score: string;
  instructions: Record<Question['ask'], string>;
}

/** Fixed, so that a worksheet and its key agree however often and in whichever format they are exported. */
const SEED = 1;

export interface Item {
  number: number;
  question: Question;
  /** What is read before and after it. */
  before: string[];
  after: string[];
  prompt: string;
  options: string[];
  /** The places of the right options. */
  right: number[];
  /** As the key gives it. */
  answer: string;
}

export interface Section {
  instruction: string;
  /** Options that all its items share, as in matching. */
  bank: string[];
  items: Item[];
}

/** A lesson as every format lays it out, all in plain text. */
export interface Worksheet {
  title: string;
  subtitle: string;
  texts: { heading: string; paragraphs: string[] }[];
  words: { text: string; gloss: string; example: string }[];
  sections: Section[];
  sources: string[];
}

export const letterOf = (place: number): string => String.fromCharCode('a'.charCodeAt(0) + place);

export function glossIn(gloss: Gloss | undefined, { glossLanguage }: Lesson): string {
  return typeof gloss === 'object' ? (gloss[glossLanguage] ?? Object.values(gloss)[0] ?? '') : (gloss ?? '');
}

/** A worksheet cannot play audio, so it prints the transcript. */
function lineOf(passage: Passage, lesson: Lesson): string {
  if (passage.kind === 'note') return glossIn(passage.text, lesson);
  if (passage.kind === 'link') return `${passage.text}: ${passage.url}`;
  if (passage.kind === 'picture') return passage.text ?? `[${passage.file}]`;
  return passage.kind === 'text' && passage.speaker ? `${passage.speaker}: ${passage.text}` : passage.text;
}

function answersOf(question: Question, labels: ExportLabels): Pick<Item, 'options' | 'right' | 'answer'> {
  if (question.form === 'yes-no') {
    const answer = question.answer ? labels.true : labels.false;
    return { options: [labels.true, labels.false], right: [question.answer ? 0 : 1], answer };
  }
  if (question.form !== 'pick') {
    const isExample = question.form === 'open' || question.form === 'say';
    return { options: [], right: [], answer: isExample ? `${labels.example}: ${question.answer}` : question.answer };
  }
  const { options, needed } = question;
  const right = options.flatMap((option, at) => (question.right.includes(option) ? at : []));
  return {
    options,
    right,
    answer: right.map((at) => `${letterOf(at)}) ${options[at]}`).join(needed > 1 ? ' + ' : ' / '),
  };
}

function itemOf(question: Question, number: number, lesson: Lesson, labels: ExportLabels): Item {
  const cue = glossIn(question.cue, lesson);
  const prompt = question.form === 'order' ? question.tiles.join(' / ') : question.prompt;
  const keywords = question.form === 'open' ? question.keywords.join(', ') : '';
  return {
    number,
    question,
    before: (question.before ?? []).map((passage) => lineOf(passage, lesson)),
    after: (question.after ?? []).map((passage) => lineOf(passage, lesson)),
    prompt: prompt && cue ? `${prompt} (${cue})` : prompt || cue || keywords,
    ...answersOf(question, labels),
  };
}

/** A shuffle may leave every answer of a matching beside its own line, which on paper gives the answers away. */
function unaligned(question: Question, _at: number, all: Question[]): Question {
  if (question.ask !== 'matching' || question.form !== 'pick') return question;
  const isAligned = all
    .filter(({ exercise }) => exercise === question.exercise)
    .every((line) => line.form === 'pick' && line.right[0] === line.options[line.part]);
  return isAligned
    ? { ...question, options: [...question.options.slice(1), ...question.options.slice(0, 1)] }
    : question;
}

function sectionsOf(lesson: Lesson, labels: ExportLabels): Section[] {
  const sections: Section[] = [];
  for (const [at, question] of questionsOf(lesson.exercises, lesson.language, SEED).map(unaligned).entries()) {
    const item = itemOf(question, at + 1, lesson, labels);
    // In a dialog the instruction is each line's own task.
    const task = question.ask === 'dialog' ? glossIn(question.instruction, lesson) : '';
    item.prompt = [task, item.prompt].filter(Boolean).join(' ');
    const instruction = (!task && glossIn(question.instruction, lesson)) || labels.instructions[question.ask];
    const bank = question.ask === 'matching' ? item.options : [];
    const last = sections.at(-1);
    const opensAnew = question.part === 0 && (bank.length > 0 || item.before.length > 0);
    if (last?.instruction === instruction && !opensAnew && last.bank.length === bank.length) last.items.push(item);
    else sections.push({ instruction, bank, items: [item] });
  }
  return sections;
}

export function worksheetOf(lesson: Lesson, labels: ExportLabels): Worksheet {
  const title = lesson.title ?? labels.lesson;
  return {
    title,
    subtitle: [lesson.level, glossIn(lesson.objective, lesson)].filter(Boolean).join(' · '),
    texts: (lesson.texts ?? []).map((text) => ({
      heading: [text.title !== title && text.title, text.adapted && `(${labels.adapted})`].filter(Boolean).join(' '),
      paragraphs: text.text.split(/\s*\n\s*/),
    })),
    words: (lesson.words ?? []).map(({ text, gloss, example = '' }) => ({
      text,
      gloss: glossIn(gloss, lesson),
      example,
    })),
    sections: sectionsOf(lesson, labels),
    sources: (lesson.sources ?? []).map((source) => [source.title, source.url].filter(Boolean).join(', ')),
  };
}
