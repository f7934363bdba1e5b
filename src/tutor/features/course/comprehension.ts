import { z } from 'zod';
import type { Activity } from '../../../content/course/schema.ts';
import { type Exercise, exerciseSchema } from '../../../content/exercises/schema.ts';
import { comprehensionTask, supportedQuestions } from '../../../content/lessons/comprehension.ts';
import type { Level } from '../../../language/levels.ts';
import { loadMade, madeHash, saveMade } from '../../../store/made.ts';
import type { Turn } from '../../core/turn.ts';

const QUESTIONS = 3;
/** A shorter text leaves nothing to ask about. */
const MIN_CHARACTERS = 80;

const madeSchema = z.object({ exercises: z.array(exerciseSchema) });

/** The model's questions for a text or dialog whose author wrote few or none. They are made once, for everyone. */
export async function comprehensionQuestions(turn: Turn, activity: Activity, level: Level): Promise<Exercise[]> {
  if (turn.guided || (activity.kind !== 'text' && activity.kind !== 'dialog')) return [];
  const text =
    activity.kind === 'text' ? activity.text : activity.lines.map((line) => `${line.speaker}: ${line.text}`).join('\n');
  const count = QUESTIONS - activity.exercises.length;
  if (count <= 0 || text.length < MIN_CHARACTERS) return [];

  const avoid = activity.exercises.flatMap((each) =>
    'question' in each ? each.question : 'statement' in each ? each.statement : [],
  );
  const hash = madeHash('comprehension', level, text, ...avoid);
  const made = (await loadMade(turn.db, [hash], madeSchema)).get(hash);
  if (made) return made.exercises;

  const languageName = turn.services.catalogue.get(turn.study.language).name;
  const outcome = turn.ask(comprehensionTask({ text, languageName, level, count, avoid }));
  if (!outcome.ok) return [];
  const exercises = supportedQuestions(outcome.answer, text).slice(0, count);
  await saveMade(turn.db, new Map([[hash, { exercises }]]));
  return exercises;
}
