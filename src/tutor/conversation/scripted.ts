import type { Line } from '../../messages/reply.ts';
import type { Turn } from '../core/turn.ts';
import type { Answered, Run } from '../exercise/state.ts';
import { creditUse, dueCardsIn, dueWords } from './due-words.ts';

/** The script as far as her present line, with her instructions: a gloss in any language, since any may have been shown. */
function shownBefore({ intro, sheet }: Run, { exercise, prompt }: Answered['question'], line: number): string {
  const dialog = sheet.exercises[exercise];
  const lines = dialog?.type === 'dialog' ? dialog.lines.slice(0, line + 1) : [];
  const notes = intro.flatMap((passage) => ('text' in passage ? [passage.text] : []));
  return [prompt, ...notes, ...lines.slice(0, line).map(({ text }) => text), ...lines.map(({ task }) => task)]
    .flatMap((shown) => (typeof shown === 'object' ? Object.values(shown) : (shown ?? [])))
    .join('\n');
}

/** Without a model, code is sure of a word only in a line that is accepted, or under a mistake that it knows. */
export async function creditScriptedLine(
  turn: Turn,
  run: Run,
  { question, grade, text, revealed }: Answered,
): Promise<Line[]> {
  if (question.form !== 'say' || revealed || (grade.verdict !== 'right' && grade.verdict !== 'corrected')) return [];
  const due = await dueCardsIn(turn, text, await dueWords(turn));
  // The card that this very line's correction has made is due at once.
  const cards = due.filter(({ sentence, createdAt }) => sentence === null || createdAt < turn.now);
  // Nothing vouches for the rest of a line that was mended, so it is taken as shown, and earns no more than a lapse.
  const corrected = grade.verdict === 'corrected' ? grade.mended : text;
  const onScreen = grade.verdict === 'corrected' ? text : shownBefore(run, question, question.line);
  return (await creditUse(turn, cards, { message: text, corrected, shown: corrected, onScreen })).lines;
}
