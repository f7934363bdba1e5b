import { type ActivityDraft, type DraftFilter, type ExerciseDraft, problemInActivity } from './draft-filter.ts';
import type { Lessons, Scenes, Vocabulary } from './tasks.ts';

type ScenarioAnswer = Scenes['scenarios'][number];

export function phrasesFrom({ phrases }: Vocabulary, topicId: string, filter: DraftFilter): Promise<ActivityDraft[]> {
  const distinct = [...new Map(phrases.map((phrase) => [phrase.text.toLowerCase(), phrase])).values()];
  return filter.activities(
    distinct.map(({ text, gloss, accept }, index) => ({
      kind: 'phrase',
      id: `${topicId}-phrase-${index + 1}`,
      text,
      gloss,
      accept: filter.answers(accept),
    })),
  );
}

export async function lessonsFrom(
  { grammar, dialog, listening, reading }: Lessons,
  topicId: string,
  filter: DraftFilter,
): Promise<ActivityDraft[]> {
  const passage = async (
    kind: 'audio' | 'text',
    { title, text, gloss, questions }: Lessons['reading'],
  ): Promise<ActivityDraft> => ({
    kind,
    id: `${topicId}-${kind}`,
    title,
    text,
    gloss,
    exercises: await filter.exercises(questions.map(choiceFrom)),
  });
  return filter.activities([
    {
      kind: 'dialog',
      id: `${topicId}-dialog`,
      title: dialog.title,
      lines: dialog.lines.map(({ speaker, text, gloss, accept }) => ({
        speaker,
        text,
        gloss,
        accept: filter.answers(accept),
      })),
    },
    {
      kind: 'grammar',
      id: `${topicId}-grammar`,
      title: grammar.title,
      explanation: grammar.explanation,
      examples: grammar.examples.filter(({ text }) => text),
      exercises: await filter.exercises(grammar.blanks.map((blank) => ({ type: 'blank', ...blank }))),
    },
    await passage('audio', listening),
    await passage('text', reading),
  ]);
}

function choiceFrom({ question, right, wrong }: Lessons['reading']['questions'][number]): ExerciseDraft {
  return {
    type: 'choice',
    question,
    options: [...new Set([right, ...wrong])],
    answer: right,
  };
}

export async function scenariosFrom(
  { scenarios }: Scenes,
  topicId: string,
  filter: DraftFilter,
): Promise<ActivityDraft[]> {
  const drafts: ActivityDraft[] = [];
  for (const [index, scenario] of scenarios.entries())
    drafts.push(await scenarioFrom(scenario, `${topicId}-scenario-${index + 1}`, filter));
  return filter.activities(drafts);
}

/** Keeps the script if it can, at the cost of the goals that it never meets; else keeps the scene without it. */
async function scenarioFrom(answer: ScenarioAnswer, id: string, filter: DraftFilter): Promise<ActivityDraft> {
  const { title, objective, instructions, roles } = answer;
  const goals = answer.goals.map((text, index) => ({ id: `goal-${index + 1}`, text }));
  const unscripted = {
    kind: 'scenario',
    id,
    title,
    objective,
    instructions,
    participants: roles.length,
    roles,
    goals,
  } as const;
  const script = answer.script.map(({ speaker, text, gloss, accept, goal }) => ({
    speaker: roles.find(({ name }) => name.toLowerCase() === speaker.toLowerCase())?.name ?? speaker,
    text,
    gloss,
    accept: filter.answers(accept),
    goal: goals[(goal ?? 0) - 1]?.id,
  }));
  const met = goals.filter((goal) => script.some((line) => line.goal === goal.id));
  const scripted = { ...unscripted, goals: met, script };

  const problem = met.length === 0 ? 'It meets none of the goals.' : await problemInActivity(scripted);
  if (problem) {
    filter.report(`Left out the script of ${id}, which now needs a model to be played: ${problem}`);
    return unscripted;
  }
  for (const goal of goals)
    if (!met.includes(goal)) filter.report(`Left out the goal "${goal.text}" of ${id}: no line meets it.`);
  return scripted;
}
