import { expect, test } from 'vitest';
import { interpret } from '../../../src/adapters/matrix/receiving/interpret.ts';
import { newsOf } from '../../../src/adapters/matrix/receiving/timeline.ts';

const BOT = '@bot:a.test';
const ANA = '@ana:a.test';
const space = (more) => ({ kind: 'space', title: 'Class', isChat: false, others: new Map(), creation: {}, ...more });

function joinEvent(userId, before) {
  const unsigned = { prev_content: { membership: before } };
  const content = { membership: 'join', displayname: 'New name' };
  return { event_id: '$1', type: 'm.room.member', sender: userId, state_key: userId, content, unsigned };
}

test.each([
  ['invite', ['joined']],
  ['join', []],
])('a member’s join event after %s is the news %j', (before, news) => {
  expect(newsOf('!a', space(), [joinEvent(ANA, before)], BOT, []).map((each) => each.news)).toEqual(news);
});

test.each([
  ['!new', '!old'],
  ['!another', undefined],
])('a room that claims a predecessor which points to %s takes over from %s', async (successor, formerly) => {
  const room = space({ creation: { predecessor: { room_id: '!old' } } });
  const rooms = { get: async () => room, getFresh: async () => space({ successor }) };
  const [added] = newsOf('!new', room, [joinEvent(BOT, 'invite')], BOT, []);
  const { content } = await interpret({ session: { userId: BOT }, rooms }, added);
  expect([content.what, content.formerly]).toEqual(['added', formerly]);
});
