import type { Topic, Word } from '../../../../content/course/schema.ts';
import { gradePicks, SCORES } from '../../../../content/exercises/grader.ts';
import { ACTIVITY_FORMAT } from '../../../../content/exercises/schema.ts';
import type { Sender } from '../../../../messages/incoming.ts';
import { bold } from '../../../../messages/reply.ts';
import { shuffled } from '../../../../support/random.ts';
import { inRows } from '../../../core/draft.ts';
import type { GroupTurn } from '../../../core/group-turn.ts';
import { nameOf } from '../../../core/profile.ts';
import { compose } from '../../../core/wording/compose.ts';
import { recordAttempt } from '../../../memory/answer-log.ts';
import type { Class } from '../class.ts';
import { carryOn, endGathering, keepWaiting, moveIn, type Quiz } from './gathering.ts';

const QUESTIONS = 5;
const OPTIONS = 4;
const PODIUM = 3;

function cueOf({ translator }: GroupTurn, { course }: Class, { topicId, questions, asking }: Quiz): string {
  const { word = '' } = questions[asking] ?? {};
  const gloss = course.topics.find(({ id }) => id === topicId)?.words.find(({ text }) => text === word)?.gloss;
  return translator.gloss(gloss ?? '…', course.glossLanguage, word);
}

function ask(turn: GroupTurn, group: Class, quiz: Quiz): Promise<void> {
  const { asking, questions } = quiz;
  const cue = bold(cueOf(turn, group, quiz));
  turn.reply.say(turn.translator.t('together-question', { number: asking + 1, total: questions.length, cue }));
  const options = questions[asking]?.options ?? [];
  turn.reply.offer(...inRows(options.map((label, index) => ({ label, action: moveIn(quiz, `${asking} ${index}`) }))), [
    turn.translator.choice('button-together-reveal', moveIn(quiz, `${asking} reveal`)),
  ]);
  return carryOn(turn, group.id, quiz);
}

export async function openQuiz(turn: GroupTurn, group: Class, { id: topicId, words }: Topic): Promise<void> {
  const optionsFor = (word: Word): string[] => {
    const distractors = shuffled(words, turn.random)
      .filter(({ gloss }) => JSON.stringify(gloss) !== JSON.stringify(word.gloss))
      .sort((a, b) => Number(b.type === word.type) - Number(a.type === word.type));
    return shuffled([word, ...distractors.slice(0, OPTIONS - 1)], turn.random).map(({ text }) => text);
  };
  const questions = shuffled(words, turn.random)
    .slice(0, QUESTIONS)
    .map((word) => ({ word: word.text, options: optionsFor(word) }))
    .filter(({ options }) => options.length > 1);
  if (questions.length === 0) return turn.reply.say(turn.translator.t('together-nothing'));
  const startedBy = turn.sender?.id ?? null;
  await ask(turn, group, { kind: 'quiz', id: turn.id, startedBy, topicId, questions, asking: 0, answers: [] });
}

/** Only the best are named, so that nobody's misses are on show. */
async function finish(turn: GroupTurn, { answers, asking }: Quiz): Promise<void> {
  const right = answers.filter((answer) => answer.right);
  const scores = [...new Map(right.map(({ userId, name }) => [userId, name]))]
    .map(([id, name]) => ({ name, score: right.filter(({ userId }) => userId === id).length }))
    .sort((a, b) => b.score - a.score);
  const best = scores.filter(({ score }) => score >= (scores[PODIUM - 1]?.score ?? 0));
  turn.reply.say(
    turn.translator.t('together-quiz-over'),
    ...best.map(({ name, score }) => compose(name, `: ${score}/${asking + 1}`)),
  );
  await endGathering(turn);
}

/** Closes the question. One that nobody has answered ends the quiz. */
export function reveal(turn: GroupTurn, group: Class, quiz: Quiz): Promise<void> {
  const given = quiz.answers.filter(({ question }) => question === quiz.asking);
  const answer = bold(quiz.questions[quiz.asking]?.word ?? '');
  const right = given.filter((each) => each.right).length;
  turn.reply.say(
    given.length > 0
      ? turn.translator.t('together-answer', { answer, right, total: given.length })
      : compose('✔ ', answer),
  );
  const goesOn = given.length > 0 && quiz.asking + 1 < quiz.questions.length;
  return goesOn ? ask(turn, group, { ...quiz, asking: quiz.asking + 1 }) : finish(turn, quiz);
}

export async function answerQuiz(
  turn: GroupTurn,
  group: Class,
  quiz: Quiz,
  sender: Sender,
  index: number,
): Promise<void> {
  const { db } = turn;
  const { word = '', options = [] } = quiz.questions[quiz.asking] ?? {};
  const answer = options[index];
  const answered = quiz.answers.filter(({ question }) => question === quiz.asking).map(({ userId }) => userId);
  if (answer === undefined || answered.includes(sender.id)) return;
  const { verdict } = gradePicks([answer], { right: [word], needed: 1 });
  quiz.answers.push({ question: quiz.asking, userId: sender.id, name: nameOf(sender), right: verdict === 'right' });

  const enrolments = await db.enrolment.findMany({ where: { classId: group.id } });
  const learnerId = enrolments.find(({ userId }) => userId === sender.id)?.learnerId;
  if (learnerId) {
    const { language } = group.course;
    const exercises = [{ type: 'choice', question: cueOf(turn, group, quiz), options, answer: word }];
    const sheet = { format: ACTIVITY_FORMAT, language, glossLanguage: group.language, exercises };
    const filed = { courseKey: group.courseKey, subject: `quiz:${quiz.topicId}` };
    await recordAttempt(turn, learnerId, { ...filed, sheet, part: 0, answer, score: SCORES[verdict] });
  }
  const allIn = enrolments.every(({ userId }) => userId === sender.id || answered.includes(userId));
  return allIn ? reveal(turn, group, quiz) : keepWaiting(turn, quiz);
}
