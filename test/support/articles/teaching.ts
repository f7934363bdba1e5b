import { numberedText } from '../../../src/adapters/numbered.ts';

/** For what may be answered at once and again when its job is done. Resolves to the last answer. */
export async function order(school, person, content) {
  await school.adapter.host.receive([person.event(typeof content === 'string' ? numberedText(content) : content)]);
  await school.app.settled();
  return person.last;
}

export function pressOf({ id, choices }, label) {
  return { kind: 'press', reply: { id }, index: choices.findIndex((choice) => choice.includes(label)) };
}

export const reader = (school, options) => school.learner({ learn: 'en', level: 'C2', ...options });

/** A teacher with a channel, which gets an article from `source` each morning if one is given. */
export async function openChannel(school, source, level = 'any') {
  const teacher = await reader(school);
  const channel = await school.place(teacher, { kind: 'channel', title: 'English club' });
  if (!source) return { teacher, channel };
  const { choices } = await teacher.say('/articles', source);
  if (choices.includes('English')) await teacher.press('English');
  await teacher.say(level, '09:00');
  return { teacher, channel };
}
