import { questionsOf } from '../../src/content/exercises/questions.ts';

/** The question that she is being asked in a lesson or test, with its key, or null. */
export async function presentQuestion(learner) {
  const run = (await learner.row()).activity?.state.run;
  return run ? questionsOf(run.sheet.exercises, run.sheet.language, run.seed)[run.queue[0]] : null;
}

/** Types the right answer to what she is asked, or presses the first button. */
export async function answerRightly(learner) {
  const question = await presentQuestion(learner);
  if (!question) return learner.press(0);
  const text = question.form === 'pick' ? question.right.slice(0, question.needed).join(', ') : String(question.answer);
  return learner.send({ kind: 'text', text });
}

/** Takes steps until a message matches. Fails with the last message rather than going on for ever. */
export async function studyUntil(learner, pattern, { step = answerRightly, limit = 400 } = {}) {
  for (let steps = 0; !pattern.test(learner.last.text); steps++) {
    if (steps === limit) throw new Error(`no ${pattern} within ${limit} steps; stuck at:\n${learner.last.text}`);
    await step(learner);
  }
  return learner.last;
}
