import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mediaPath } from '../../../src/adapters/matrix/media/media.ts';
import { voiceFields } from '../../../src/adapters/matrix/media/voice.ts';
import { readEvent, repliedEventOf } from '../../../src/adapters/matrix/receiving/content.ts';
import { OPUS } from '../../support/recordings.ts';

const message = (content) => readEvent({ type: 'm.room.message', content })?.content ?? null;
const reply = (body) => ({ msgtype: 'm.text', body, 'm.relates_to': { 'm.in_reply_to': { event_id: '$a' } } });
const said = (text) => ({ kind: 'text', text });

test('a reply names its event, unless that is only a thread’s fallback', () => {
  const inThread = { rel_type: 'm.thread', event_id: '$root', 'm.in_reply_to': { event_id: '$a' } };
  const repliedBy = (relation) => repliedEventOf({ content: { 'm.relates_to': relation } });
  expect(repliedEventOf({ content: reply('río') })).toBe('$a');
  expect(repliedBy(inThread)).toBe('$a');
  for (const relation of [{ ...inThread, is_falling_back: true }, { 'm.in_reply_to': 7 }, undefined])
    expect(repliedBy(relation)).toBeUndefined();
});

test.each([
  [reply('> <@a:b> one\n> two\n\nmine\n> quoted'), said('mine\n> quoted')],
  [reply('> * <@a:b> waves\n\nmine'), said('mine')],
  [reply('> her own quotation\n\nmine'), said('> her own quotation\n\nmine')],
  [{ msgtype: 'm.text', body: '> <@a:b> no reply\n\nmine' }, said('> <@a:b> no reply\n\nmine')],
  [{ msgtype: 'm.text', body: 7 }, said('')],
  [{ msgtype: 'm.emote', body: 'a\0' }, said('a\ufffd')],
  [{ msgtype: 'm.audio' }, { kind: 'unsupported', what: 'voice' }],
  [{ msgtype: 'm.image' }, { kind: 'unsupported', what: 'image' }],
  [{ msgtype: 'm.location' }, { kind: 'unsupported', what: 'other' }],
  [
    { msgtype: 'm.file', body: 'nowhere.txt' },
    { kind: 'unsupported', what: 'other' },
  ],
  [
    { msgtype: 'm.file', body: 'a caption', filename: 'a.csv', url: 'mxc://a/b', info: { size: 'big' } },
    {
      kind: 'file',
      file: { name: 'a.csv', mime: null, sizeBytes: null, ref: '{"url":"mxc://a/b"}' },
      caption: 'a caption',
    },
  ],
  [
    { msgtype: 'm.audio', body: 'talk.mp3', url: 'mxc://a/b' },
    { kind: 'file', file: expect.objectContaining({ name: 'talk.mp3' }) },
  ],
  [
    {
      msgtype: 'm.audio',
      file: { url: 'mxc://a/b', key: {} },
      'org.matrix.msc3245.voice': {},
      'org.matrix.msc1767.audio': { duration: 4200 },
    },
    { kind: 'voice', seconds: 4, file: expect.objectContaining({ ref: '{"url":"mxc://a/b","key":{}}' }) },
  ],
  [{}, null],
  [{ 'm.new_content': { msgtype: 'm.notice' }, 'm.relates_to': { rel_type: 'm.replace', event_id: '$a' } }, null],
  [{ 'm.new_content': reply('a'), 'm.relates_to': { rel_type: 'm.replace', event_id: '..' } }, null],
])('reads %j', (content, expected) => {
  expect(message(content)).toEqual(expected);
});

test.each([
  ['1️⃣', 0],
  ['[2]', 1],
  ['(3)', 2],
  ['#4', 3],
  ['9⃣', 8],
  ['🔟', 9],
  ['12', 11],
  ['0️⃣', undefined],
  ['👍', undefined],
])('the reaction %s picks %s', (key, index) => {
  const content = { 'm.relates_to': { rel_type: 'm.annotation', event_id: '$a', key } };
  expect(readEvent({ type: 'm.reaction', content })?.content.index).toBe(index);
});

test('no malformed event throws', () => {
  const junk = fc.jsonValue({ maxDepth: 2 });
  const msgtype = fc.oneof(fc.constantFrom('m.text', 'm.file', 'm.audio'), junk);
  const content = fc.record({ msgtype, body: junk, info: junk, file: junk, url: junk, 'm.relates_to': junk });
  const event = fc.record({ type: fc.constantFrom('m.room.message', 'm.reaction', 'm.sticker'), content });
  fc.assert(
    fc.property(event, (each) => void expect(() => readEvent(each)).not.toThrow()),
    { seed: 7 },
  );
});

test('a file is fetched only from the media path', () => {
  expect(mediaPath('mxc://a.test:8448/b_C-1')).toBe('/_matrix/client/v1/media/download/a.test%3A8448/b_C-1');
  for (const uri of ['mxc://../sync', 'mxc://a/..', 'mxc://a/b/c', 'mxc://a/b?c', 'https://a.test/b']) {
    expect(() => mediaPath(uri)).toThrow('no valid Matrix address');
  }
});

test('only Ogg/Opus is marked as a voice message, and a damaged one gets whole numbers or no mark', () => {
  expect(voiceFields(OPUS, { size: 1 })).toMatchObject({
    info: { size: 1, duration: 140 },
    'org.matrix.msc3245.voice': {},
  });
  expect(voiceFields(Buffer.from('ID3'.padEnd(99)), {})).toEqual({});
  const damage = fc.property(fc.nat(OPUS.length - 1), fc.nat(255), fc.nat(OPUS.length), (at, byte, length) => {
    const fields = voiceFields(Uint8Array.from(OPUS).with(at, byte).subarray(0, length), {});
    const { duration = 0, waveform = [] } = fields['org.matrix.msc1767.audio'] ?? {};
    expect([duration, ...waveform].every(Number.isSafeInteger)).toBe(true);
  });
  fc.assert(damage, { seed: 7, numRuns: 500 });
});
