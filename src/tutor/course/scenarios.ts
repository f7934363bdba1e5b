import { z } from 'zod';
import type { Scenario, Topic } from '../../content/course/schema.ts';
import { sheetOf } from '../../content/course/sheet.ts';
import type { Line } from '../../messages/reply.ts';
import { rememberScene } from '../conversation/fresh.ts';
import { enterScene } from '../conversation/scene.ts';
import { creditScriptedLine } from '../conversation/scripted.ts';
import { goalsLine, type Stage, stageLines } from '../conversation/stage.ts';
import { readOut } from '../conversation/view.ts';
import type { Turn } from '../core/turn.ts';
import { defineRunner } from '../exercise/runner.ts';
import { compose, listed, plainText } from '../wording/compose.ts';
import { activityPlaceSchema, completeActivity, materialsAt, placeOf } from './place.ts';
import type { Standing } from './standing.ts';

const scriptSchema = activityPlaceSchema.extend({
  goals: z.array(z.string()),
  /** For each line of the script, the index of the goal that it meets, or -1. */
  goalOfLine: z.array(z.number()),
});

/** A scenario played by its script. */
export const scriptedScene = defineRunner<z.infer<typeof scriptSchema>>({
  name: 'script',
  context: scriptSchema,
  subject: ({ courseKey, activityId }) => ({ courseKey, subject: `activity:${activityId}` }),
  materials: materialsAt,
  async answered(turn, { goals, goalOfLine }, answered): Promise<Line | undefined> {
    const line = answered.question.form === 'say' ? answered.question.line : -1;
    const goal = goalOfLine[line] ?? -1;
    const run = scriptedScene.current(turn)?.run;
    const lines = run ? await creditScriptedLine(turn, run, answered) : [];
    // A tick under a line that could not be judged would read as "right".
    const isUnjudged = answered.revealed && answered.grade.verdict === 'unchecked';
    if (goal >= 0 && goalOfLine.indexOf(goal) === line && !isUnjudged) lines.push(compose('✔ ', goals[goal] ?? ''));
    return lines.length > 0 ? listed(lines, '\n') : undefined;
  },
  async finish(turn, context) {
    turn.reply.say(turn.t('scene-complete'), goalsLine(context.goals.map((text) => ({ text, met: true }))));
    await completeActivity(turn, context);
  },
});

function stageOf(standing: Standing, { title, instructions, roles, goals }: Scenario): Stage {
  const [hers, ...others] = roles;
  return {
    title,
    setting: standing.gloss(instructions),
    learnerRole: hers?.name ?? '',
    tutorRole: others.map(({ name }) => name).join(', '),
    character: others.map(({ name, description }) => `${name}: ${standing.gloss(description)}`).join(' '),
    goals: goals.map(({ text }) => ({ text: standing.gloss(text), met: false })),
  };
}

export async function startScript(turn: Turn, standing: Standing, topic: Topic, scenario: Scenario): Promise<void> {
  const stage = stageOf(standing, scenario);
  const { language, glossLanguage } = standing.course;
  const own = (text: string): Record<string, string> => ({ [turn.learner.native]: text });
  const [heading = '', ...notes] = stageLines(turn, stage).map(plainText);
  const intro = [
    { kind: 'heading', text: heading } as const,
    ...notes.map((text) => ({ kind: 'note', text: own(text) }) as const),
  ];
  const herRole = scenario.roles[0]?.name;
  const goalOfLine = scenario.script.map(({ goal, speaker }) =>
    speaker === herRole ? scenario.goals.findIndex(({ id }) => id === goal) : -1,
  );
  const context = {
    ...placeOf(standing, topic),
    activityId: scenario.id,
    goals: stage.goals.map(({ text }) => text),
    goalOfLine,
  };
  await rememberScene(turn, stage);
  return scriptedScene.start(turn, { ...sheetOf(scenario, language), intro, glossLanguage }, context);
}

/** With a model it is a free role-play, which the script's first line opens. */
export async function startScenario(turn: Turn, standing: Standing, topic: Topic, scenario: Scenario): Promise<void> {
  if (turn.guided && scenario.script.length > 0) return startScript(turn, standing, topic, scenario);
  const [first, second] = scenario.script;
  const opens = first && first.speaker !== scenario.roles[0]?.name;
  const hint = (opens ? second : first)?.text ?? null;
  const opening = opens
    ? { text: first.text, translation: first.gloss ? standing.gloss(first.gloss, first.text) : null, tips: [], hint }
    : { text: null, translation: null, tips: [], hint };
  const origin = { ...placeOf(standing, topic), activityId: scenario.id, scripted: scenario.script.length > 0 };
  const stage = stageOf(standing, scenario);
  await rememberScene(turn, stage);
  enterScene(turn, stage, opening, origin);
  await readOut(turn, opening.text);
}
