import { expect, test } from 'vitest';
import { withoutHistory } from '../../../src/adapters/matrix/receiving/history.ts';
import { timelineEntries } from '../../../src/adapters/matrix/receiving/timeline.ts';

/** "ana: hola" is a message, and "ana invite>join" a change of membership. */
function event(line) {
  const [sender, words] = line.split(/:? /);
  const [from, membership] = words.split('>');
  if (!membership) return { type: 'm.room.message', sender, content: { body: words } };
  const unsigned = { prev_content: { membership: from } };
  return { type: 'm.room.member', sender, state_key: sender, content: { membership }, unsigned };
}

test.each([
  ['ana', 'ana: old, bot leave>invite, ana: hi, bot invite>join', 'opened ana, hi'],
  ['ana', 'ana: old, bot leave>join, ana: hi', 'opened ana, hi'],
  ['ana', 'bot leave>invite, ana: old, bot invite>leave, bot leave>join', 'opened ana'],
  ['ana', 'ana: hi, bot join>join, ana join>join, bot: hello', 'hi'],
  ['', 'ana: bye, ana join>leave', 'bye, closed ana'],
  ['', 'ana: bye', 'bye'],
  ['ana', 'bot join>ban', 'closed ana'],
  ['ana ben', 'ana: hi, ben leave>invite, ana: all', 'hi, closed ana, all (group)'],
  ['ana', 'ana: all, ben join>leave, ana: hi', 'all (group), hi'],
  ['ana ben', 'bot leave>invite, ben leave>invite, bot invite>join, bot join>leave', ''],
])('with "%s" in the room now, %s', (members, timeline, expected) => {
  const names = members.split(' ').filter(Boolean);
  const room = { isChat: true, others: new Map(names.map((name) => [name, { name }])) };
  const events = withoutHistory(timeline.split(', ').map(event), 'bot');
  const told = timelineEntries('!room', room, events, 'bot').map(({ change, person, event, group }) =>
    change ? `${change} ${person.id}` : event.content.body + (group ? ' (group)' : ''),
  );
  expect(told.join(', ')).toBe(expected);
});
