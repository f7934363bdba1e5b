import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { FileTooLarge } from '../../src/messages/adapter.ts';
import { bold, command, strike } from '../../src/messages/reply.ts';
import { recordingHost } from './host.ts';
import { OPUS } from './recordings.ts';

/** What the tutor relies on in every adapter. A rig plays the platform and its user. */
export function testAdapterContract(startRig) {
  const host = recordingHost();
  let rig;
  let adapter;
  let user;
  let replies = 0;

  beforeAll(async () => {
    rig = await startRig();
    adapter = rig.createAdapter();
    await adapter.start(host);
    user = await rig.user('Ana');
  });
  afterAll(async () => {
    await adapter.stop();
    await rig.close();
  });

  async function eventAfter(action) {
    const spoken = () => host.events.filter(({ content }) => content.kind !== 'opened');
    const before = spoken().length;
    await action();
    await expect.poll(() => spoken().length, { timeout: 30_000 }).toBe(before + 1);
    return spoken().at(-1);
  }

  async function send(lines, choices) {
    const { address } = await eventAfter(() => user.say('hola'));
    const id = ++replies;
    let messageId;
    for (const part of adapter.prepare({ id, key: randomUUID(), address, reply: { lines, choices, attachments: [] } }))
      messageId = await part();
    return { id, messageId };
  }

  test('her text arrives as typed, each message under an id of its own, from one sender and address', async () => {
    const first = await eventAfter(() => user.say('¿Qué <tal> & 你好?'));
    const second = await eventAfter(() => user.say('¿Qué <tal> & 你好?'));
    expect(first.content).toEqual({ kind: 'text', text: '¿Qué <tal> & 你好?' });
    expect(second.id).not.toBe(first.id);
    expect({ ...second, id: first.id }).toEqual(first);
  });

  test('text in a reply stays text', async () => {
    const markup = '<b>a</b> &amp; <script>*x*</script>';
    await send([[markup], [strike('una'), ' ', bold('<un>'), ' ', command('next')]], [['<Sí>', 'No & no']]);
    const { text, choices } = await user.next();
    expect(text).toContain(markup);
    expect(text).toMatch(/una.*<un>.*[/!]next/);
    expect(choices).toEqual(['<Sí>', 'No & no']);
  });

  test('a choice comes back as its index', async () => {
    const { id, messageId } = await send([['Choose']], [['a', 'b'], ['c']]);
    const message = await user.next();
    const { content } = await eventAfter(() => user.press(message, 'c'));
    expect(content.kind === 'press' ? content.index : content.pick).toBe(2);
    if (content.kind === 'press') expect([{ id }, { messageId }]).toContainEqual(content.reply);
  });

  test('a very long reply arrives whole, with its choices at the end', async () => {
    const lines = Array.from({ length: 1500 }, (_, n) => [bold(`línea ${n}`), ' ñandú 🦤 <&>']);
    await send(lines, [['End']]);
    const messages = [await user.next()];
    while (messages.at(-1).choices.length === 0) messages.push(await user.next());
    const numbers = messages.flatMap(({ text }) => text.match(/(?<=línea )\d+/g) ?? []);
    expect(numbers.map(Number)).toEqual([...lines.keys()]);
  });

  test('a voice message is told from a file, and is downloaded on demand', async () => {
    const { content } = await eventAfter(() => user.sendVoice(OPUS, 3));
    expect(content).toMatchObject({
      kind: 'voice',
      seconds: expect.toBeOneOf([3, null]),
      file: { sizeBytes: OPUS.length },
    });
    expect(Buffer.from(await adapter.download(content.file, 10_000))).toEqual(OPUS);
  });

  test('a photo comes whole and with its caption, where there are photos', async ({ skip }) => {
    skip(!user.sendPhoto);
    const page = Buffer.from('a page');
    const { content: photo } = await eventAfter(() => user.sendPhoto(page, 'French'));
    expect(photo).toMatchObject({ kind: 'file', caption: 'French', file: { mime: 'image/jpeg' } });
    expect(Buffer.from(await adapter.download(photo.file, 100))).toEqual(page);
  });

  test('a file is downloaded on demand, up to a limit', async () => {
    const bytes = Buffer.from('format: 1\n');
    const { content } = await eventAfter(() => user.sendFile('my course.yaml', bytes));
    expect(content.file.name).toBe('my course.yaml');
    expect(Buffer.from(await adapter.download(content.file, 100))).toEqual(bytes);
    await expect(adapter.download(content.file, 5)).rejects.toThrow(FileTooLarge);
  });
}
