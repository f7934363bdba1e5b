import type { Activity, Course, Scenario, Topic } from '../../schema.ts';
import { wordId } from '../../word-id.ts';
import type { Review } from '../fit/fit.ts';
import { isKnownLanguage } from '../language-code.ts';
import type { Loose } from '../origins.ts';
import { quote } from '../wording.ts';
import { checkAnswers } from './answers.ts';
import { checkReferences, checkUnique, type Mention, mentionsIn, mentionsOf } from './checks.ts';
import { checkDialog, checkExercise } from './exercise.ts';

/** The rules that a schema cannot state. They run on a faulty course too, so that one reading tells everything. */
export function checkCourse(course: Loose<Course>, review: Review): void {
  const { topics = [] } = course;
  const activities = topics.flatMap((topic) => topic.activities ?? []);
  checkUnique(mentionsOf(topics, 'id', review), 'topic id', 'Give each topic an id of its own.', review);
  checkUnique(
    mentionsOf(activities, 'id', review),
    'activity id',
    'Give each activity an id that no other in the course has.',
    review,
  );
  for (const topic of topics) checkTopic(topic, review);
  for (const activity of activities) checkActivity(activity, review);
  for (const key of ['language', 'glossLanguage'] as const) {
    const code = course[key];
    if (code === undefined || isKnownLanguage(code)) continue;
    review.findings.warn(
      review.origins.of(course, key),
      `No language is known by the code ${quote(code)}. Check it: Spanish is es, Japanese is ja.`,
    );
  }
}

function checkTopic(topic: Loose<Topic>, review: Review): void {
  const { findings, origins } = review;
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
    review,
  );
  for (const word of words) checkAnswers(word, review);

  const grouped = lessons.flatMap((lesson) => mentionsIn(lesson.activities, review));
  checkReferences(grouped, mentionsOf(activities, 'id', review), 'the id of an activity in this topic', review);

  for (const mistake of mistakes) {
    if (mistake.wrong === undefined || mistake.wrong !== mistake.right) continue;
    findings.fault(
      origins.of(mistake),
      `${quote(mistake.wrong)} is given as both wrong and right.`,
      'Change one of them.',
    );
  }
}

function checkActivity(activity: Loose<Activity>, review: Review): void {
  if (activity.kind === 'phrase') checkAnswers(activity, review);
  if (activity.kind === 'dialog') checkDialog(activity, review);
  if (activity.kind === 'scenario') checkScenario(activity, review);
  const hasPicture = activity.kind === 'image' && review.origins.wasWritten(activity, 'file');
  if ('exercises' in activity)
    for (const exercise of activity.exercises ?? []) checkExercise(exercise, hasPicture, review);
}

function checkScenario(scenario: Loose<Scenario>, review: Review): void {
  const { findings, origins } = review;
  const { roles = [], participants = 0, script = [] } = scenario;
  checkUnique(mentionsOf(roles, 'name', review), 'role', 'Give each role a name of its own.', review);
  checkUnique(mentionsOf(scenario.goals, 'id', review), 'goal id', 'Give each goal an id of its own.', review);
  if (roles.length >= 2 && participants > roles.length) {
    findings.fault(
      origins.of(scenario, 'participants'),
      `There are ${participants} participants, but only ${roles.length} roles.`,
      'Add roles, or lower "participants".',
    );
  }
  if (script.length > 0) checkScript(scenario, review);
  else
    findings.warn(
      origins.of(scenario),
      `The scenario ${quote(scenario.id ?? '')} has no script, so it needs a model to be played.`,
    );
}

function checkScript({ roles = [], goals = [], script = [] }: Loose<Scenario>, review: Review): void {
  const { findings, origins } = review;
  for (const line of script) checkAnswers(line, review);
  if (roles.length > 0)
    checkReferences(
      mentionsOf(script, 'speaker', review),
      mentionsOf(roles, 'name', review),
      'the name of a role',
      review,
    );
  if (goals.length > 0)
    checkReferences(mentionsOf(script, 'goal', review), mentionsOf(goals, 'id', review), 'the id of a goal', review);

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
