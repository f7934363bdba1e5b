import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { readCourseAt } from '../src/content/course/read/read-course.ts';
import type { Course, Scenario } from '../src/content/course/schema.ts';

import { gradeLine, knowledgeOf, type LineGrade } from '../src/content/exercises/grade-line.ts';

import { type LineQuestion, lineQuestion } from '../src/content/exercises/questions.ts';
import type { Checker } from '../src/language/checker/check.ts';
import { createChecker } from '../src/language/checker/checker.ts';
import { judgeCorrection } from '../src/language/corrections/judge.ts';
import { bareWords } from '../src/language/words.ts';
import { createLog } from '../src/support/log.ts';
import type { Evaluation, Figure } from './evaluation.ts';

const sampleSchema = z.object({
  course: z.string(),
  scene: z.string(),
  task: z.string().optional(),
  /** Where the task does not tell: which of the first role's lines it is, from 1. */
  turn: z.int().min(1),
  answer: z.string(),
  kind: z.enum(['right', 'faulty', 'off-topic']),
  style: z.string().optional(),
  correction: z.string().optional(),
});
type Sample = z.infer<typeof sampleSchema>;

export interface Outcome extends Sample {
  /** The scene goes on, and the line's goal is met. */
  isAccepted: boolean;
  /** The correction that she is shown, if any. */
  shown: string | undefined;
}

const courses = new Map<string, Course>();

async function bundledCourse(id: string): Promise<Course> {
  const known = courses.get(id);
  if (known) return known;
  const reading = await readCourseAt(fileURLToPath(new URL(`../courses/${id}`, import.meta.url)));
  if (!reading.ok) throw new Error(`There is no bundled course "${id}".`);
  courses.set(id, reading.bundle.course);
  return reading.bundle.course;
}

/** The line with the sample's task, whichever role has it. */
function questionOf({ script, roles }: Scenario, { task, turn }: Sample): LineQuestion | undefined {
  const hasTask = script.filter((line) =>
    (typeof line.task === 'object' ? Object.values(line.task) : [line.task]).includes(task ?? ''),
  );
  const line = hasTask.length === 1 ? hasTask[0] : script.filter(({ speaker }) => speaker === roles[0]?.name)[turn - 1];
  return line && lineQuestion(script, script.indexOf(line));
}

/** The chat shows a correction only as far as `judgeCorrection` lets it through. */
function correctionShown(original: string, grade: LineGrade, language: string): string | undefined {
  if (grade.verdict === 'right') return undefined;
  if (grade.verdict === 'unchecked') return grade.respelt;
  if (grade.verdict === 'close') return grade.mended;
  const corrected = (grade.verdict === 'wrong' ? grade.mending : grade)?.mended ?? original;
  const { verdict, text } = judgeCorrection({ original, corrected, language });
  return verdict === 'none' ? undefined : text;
}

/** `isBare` leaves each turn only its model line, and the course no list of mistakes. */
export async function judgeSamples(jsonLines: string, checker: Checker, { isBare = false } = {}): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const row of jsonLines.split('\n').filter((each) => each.trim())) {
    const sample = sampleSchema.parse(JSON.parse(row));
    const { language, glossLanguage, topics } = await bundledCourse(sample.course);
    const scene = topics.flatMap(({ activities }) => activities).find(({ id }) => id === sample.scene);
    const question = scene?.kind === 'scenario' ? questionOf(scene, sample) : undefined;
    if (!question) throw new Error(`The scene "${sample.scene}" has no turn ${sample.turn}.`);
    const grade = await gradeLine(sample.answer, isBare ? { ...question, accept: [] } : question, {
      ...knowledgeOf(topics),
      ...(isBare && { mistakes: [] }),
      language,
      glossLanguage,
      check: async (text) => (await checker.check(text, language)).edits,
      knows: (word) => checker.knows(word, language),
    });
    const shown = correctionShown(sample.answer, grade, language);
    outcomes.push({ ...sample, isAccepted: grade.verdict !== 'wrong', shown });
  }
  return outcomes;
}

const wordsOf = (text = ''): string => bareWords(text.replaceAll('’', "'")).toLowerCase();
const isMendedRightly = ({ shown, correction }: Outcome): boolean =>
  shown !== undefined && wordsOf(shown) === wordsOf(correction);

type Test = (outcome: Outcome) => boolean;

/** Each measure: the answers that it is about, and those of them that it counts. */
export const MEASURES = {
  'natural right answers accepted': [
    ({ kind, style }) => kind === 'right' && style === 'natural',
    ({ isAccepted, shown }) => isAccepted && shown === undefined,
  ],
  'right answers called wrong or changed': [({ kind }) => kind === 'right', ({ shown }) => shown !== undefined],
  'faulty answers corrected rightly': [({ kind }) => kind === 'faulty', isMendedRightly],
  'faulty answers accepted or miscorrected': [
    ({ kind }) => kind === 'faulty',
    (outcome) => (outcome.shown === undefined ? outcome.isAccepted : !isMendedRightly(outcome)),
  ],
  'off-topic answers accepted': [({ kind }) => kind === 'off-topic', ({ isAccepted }) => isAccepted],
} satisfies Record<string, [Test, Test]>;

function shareOf(outcomes: Outcome[], [isAbout, counts]: [Test, Test]): string {
  const all = outcomes.filter(isAbout);
  const { length } = all.filter(counts);
  return `${length} of ${all.length}, ${((100 * length) / Math.max(1, all.length)).toFixed(1)}%`;
}

/** Takes every .jsonl file in the folder `scenes`. */
export const evaluate: Evaluation = async (dataFolder) => {
  const checker = createChecker({}, createLog('warn'));
  const folder = join(dataFolder, 'scenes');
  const files = await readdir(folder).catch(() => []);
  const figures: Figure[] = [];
  for (const file of files.filter((name) => name.endsWith('.jsonl')).sort()) {
    const samples = await readFile(join(folder, file), 'utf8');
    const [full, bare] = [await judgeSamples(samples, checker), await judgeSamples(samples, checker, { isBare: true })];
    for (const [name, measure] of Object.entries(MEASURES)) {
      const note = `with model lines alone: ${shareOf(bare, measure)}`;
      figures.push({ name: `${file}, ${name}`, value: shareOf(full, measure), note });
    }
  }
  return figures.length > 0 ? figures : [{ name: 'answers', value: 'none', note: `no .jsonl file in ${folder}` }];
};
