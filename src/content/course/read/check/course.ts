import { type Activity, type Course, type Scenario, type Topic, wordId } from '../../schema.ts';
import type { ReadContext } from '../coerce/coerce.ts';
import type { Loose } from '../findings.ts';
import { isKnownLanguage } from '../language-code.ts';
import { quote } from '../wording.ts';
import { checkAnswers, checkReferences, checkUnique, type Mention, mentionsIn, mentionsOf } from './checks.ts';
import { checkDialog, checkExercise } from './exercise.ts';

/** The rules that a schema cannot state. They run on a faulty course too, so that one reading reports every fault. */
export function checkCourse(course: Loose<Course>, context: ReadContext): void {
  const { topics = [] } = course;
  const activities = topics.flatMap((topic) => topic.activities ?? []);
  checkUnique(mentionsOf(topics, 'id', context), 'topic id', 'Give each topic an id of its own.', context);
  checkUnique(
    mentionsOf(activities, 'id', context),
    'activity id',
    'Give each activity an id that no other in the course has.',
    context,
  );
  for (const topic of topics) checkTopic(topic, context);
  for (const activity of activities) checkActivity(activity, context);
  for (const key of ['language', 'glossLanguage'] as const) {
    const code = course[key];
    if (code === undefined || isKnownLanguage(code)) continue;
    context.findings.warn(
      context.origins.of(course, key),
      `No language is known by the code ${quote(code)}. Check it: Spanish is es, Japanese is ja.`,
    );
  }
}

function checkTopic(topic: Loose<Topic>, context: ReadContext): void {
  const { findings, origins } = context;
  const { words = [], activities = [], lessons = [], mistakes = [] } = topic;
  if (!origins.wasWritten(topic, 'words') && !origins.wasWritten(topic, 'activities')) {
    findings.fault(
      origins.of(topic),
      'This topic has nothing to learn in it.',
      'Give it "words" or "activities", or remove it.',
    );
  }

  const identities = words.map(
    (word): Mention => [word.text && wordId({ id: word.id, text: word.text }), origins.of(word)],
  );
  checkUnique(
    identities,
    'word',
    'Remove one. If they are different words, give one of them an "id" of its own.',
    context,
  );
  for (const word of words) checkAnswers(word, context);

  const grouped = lessons.flatMap((lesson) => mentionsIn(lesson.activities, context));
  checkReferences(grouped, mentionsOf(activities, 'id', context), 'the id of an activity in this topic', context);

  for (const mistake of mistakes) {
    if (mistake.wrong === undefined || mistake.wrong !== mistake.right) continue;
    findings.fault(
      origins.of(mistake),
      `${quote(mistake.wrong)} is given as both wrong and right.`,
      'Change one of them.',
    );
  }
}

function checkActivity(activity: Loose<Activity>, context: ReadContext): void {
  if (activity.kind === 'phrase') checkAnswers(activity, context);
  if (activity.kind === 'dialog') checkDialog(activity, context);
  if (activity.kind === 'scenario') checkScenario(activity, context);
  const hasPicture = activity.kind === 'image' && context.origins.wasWritten(activity, 'file');
  if ('exercises' in activity)
    for (const exercise of activity.exercises ?? []) checkExercise(exercise, hasPicture, context);
}

function checkScenario(scenario: Loose<Scenario>, context: ReadContext): void {
  const { findings, origins } = context;
  const { roles = [], participants = 0, script = [] } = scenario;
  checkUnique(mentionsOf(roles, 'name', context), 'role', 'Give each role a name of its own.', context);
  checkUnique(mentionsOf(scenario.goals, 'id', context), 'goal id', 'Give each goal an id of its own.', context);
  if (roles.length >= 2 && participants > roles.length) {
    findings.fault(
      origins.of(scenario, 'participants'),
      `There are ${participants} participants, but only ${roles.length} roles.`,
      'Add roles, or lower "participants".',
    );
  }
  if (script.length > 0) checkScript(scenario, context);
  else
    findings.warn(
      origins.of(scenario),
      `The scenario ${quote(scenario.id ?? '')} has no script, so it needs a model to be played.`,
    );
}

function checkScript({ roles = [], goals = [], script = [] }: Loose<Scenario>, context: ReadContext): void {
  const { findings, origins } = context;
  for (const line of script) checkAnswers(line, context);
  if (roles.length > 0)
    checkReferences(
      mentionsOf(script, 'speaker', context),
      mentionsOf(roles, 'name', context),
      'the name of a role',
      context,
    );
  if (goals.length > 0)
    checkReferences(mentionsOf(script, 'goal', context), mentionsOf(goals, 'id', context), 'the id of a goal', context);

  const [learner] = roles;
  if (learner?.name !== undefined && !script.some(({ speaker }) => speaker === learner.name)) {
    findings.fault(
      origins.of(learner),
      `The learner plays the first role, ${quote(learner.name)}, which has no line in the script.`,
      'Give it lines, or put another role first.',
    );
  }
  const met = new Set(script.map(({ goal }) => goal));
  for (const goal of goals) {
    if (goal.id === undefined || met.has(goal.id)) continue;
    findings.fault(
      origins.of(goal),
      `No line of the script meets the goal ${quote(goal.id)}.`,
      `Add "goal: ${goal.id}" to the line that does.`,
    );
  }
}
