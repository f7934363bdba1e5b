// The kinds of file, and for each the proof that the bot took all of it.
import { MP3 } from '../../test/support/decks/packages.ts';
import { OPUS } from '../../test/support/recordings.ts';
import * as make from './make.ts';

const { KB, MB } = make;
/** Leaves room for a container's own bytes within the 20 MB that a file may have. */
const FULL = 19.5 * MB;
const MOST_ON_A_PAGE = 1800;

function expectAtLeast(least: number, found: number, what: string): void {
  if (!(found >= Math.floor(least))) throw new Error(`only ${found} ${what} of ${Math.floor(least)}`);
}

const numberIn = (text: string, pattern: RegExp): number =>
  Number(pattern.exec(text)?.[1].replace('one', '1').replaceAll(',', ''));

/** `share` is the least number of characters of text that each unit of the file's size must give. */
const read =
  (share: number) =>
  async (chat, { name, bytes, size }) => {
    await chat.user.sendFile(name, bytes);
    const answer = await chat.until(/New words|^Read it$/m);
    // On Matrix she is still being asked for her own language, so the text is offered and not opened.
    const isOffered = answer.choices.includes('Read it');
    if (isOffered) await chat.user.press(answer, 'Read it');
    const { choices } = isOffered ? await chat.until(/New words/) : answer;
    expectAtLeast((share * size) / MOST_ON_A_PAGE, numberIn(choices[0], /\/([\d,]+)/) || 1, 'pages');
  };

/** `cardsIn` tells how many cards a file of a size has. */
const importDeck =
  (cardsIn: (size: number) => number) =>
  async (chat, { name, bytes, size }) => {
    await chat.user.sendFile(name, bytes);
    await chat.user.press(await chat.until(/^Import$/m), 'Import');
    const { text } = await chat.until(/new card/);
    expectAtLeast(cardsIn(size), numberIn(text, /(one|[\d,]+) new card/), 'cards');
  };

const takeCourse =
  (topicSize: number) =>
  async (chat, { name, bytes, size }) => {
    await chat.user.sendFile(name, bytes);
    const { text } = await chat.until(/is now your course/);
    expectAtLeast(size / topicSize, numberIn(text, /(one|[\d,]+) topic/), 'topics');
    await chat.user.say('/course');
    await chat.until(/Tema 0/);
  };

async function speak(chat, { bytes }): Promise<void> {
  await chat.user.sendVoice(bytes, 5);
  await chat.until(/🎙/);
}

/** `share` is the least number of bytes that each unit of the file's size must give to the export. */
const exporting =
  (command: string, share: number) =>
  async (chat, { size }) => {
    await chat.user.say(command);
    const { attachments } = await chat.until(/^tertulia.*\.(apkg|json|zip)$/m);
    expectAtLeast(share * size, attachments[0].bytes.length, 'bytes');
    await chat.until(/Here /);
  };

const inTurn =
  (...steps) =>
  async (chat, file) => {
    for (const step of steps) await step(chat, file);
  };

const text = { name: 'a.txt', usual: 50 * KB, limit: FULL, make: make.lines, send: read(0.9) };
const heard = { ...text, send: read(0), needsModel: true };
const sounds = { name: 'a.apkg', usual: MB, limit: 19 * MB, send: importDeck((bytes) => bytes / (100 * KB)) };
const cards = { name: 'a.apkg', usual: 500, limit: 100_000, unit: 'cards', send: importDeck((count) => count) };
const oneCard = { name: 'a.apkg', send: importDeck(() => 1) };

/** `make` gives a file of a size, which is in bytes, unpacked where that is the limit, unless there is a `unit`. */
export const KINDS = {
  text,
  // The sandbox refuses a Markdown file of the full size as too complex.
  markdown: { ...text, name: 'a.md', limit: 5 * MB },
  subtitles: { ...text, name: 'a.srt', make: (bytes) => make.lines(bytes, make.cue), send: read(0.7) },
  page: { ...text, name: 'a.html', limit: 9.9 * MB, make: make.html },
  docx: { ...text, name: 'a.docx', make: (bytes) => make.wordFile(make.lines(bytes)) },
  pdf: { ...text, name: 'a.pdf', usual: 500 * KB, make: make.pdf, send: read(0.02) },
  image: { ...heard, name: 'a.png', usual: 500 * KB, make: (bytes) => make.filled(make.PNG_START, bytes) },
  audio: { ...heard, name: 'a.mp3', usual: MB, make: (bytes) => make.filled(MP3, bytes) },
  voice: { ...heard, usual: 20 * KB, limit: 1440 * KB, make: (bytes) => make.filled(OPUS, bytes), send: speak },
  'anki-sound': { ...sounds, make: (bytes) => make.soundDeck(bytes, (size) => make.filled(MP3, size)) },
  'anki-unpacked': { ...sounds, limit: 195 * MB, make: (bytes) => make.soundDeck(bytes, make.quiet) },
  'anki-cards': {
    ...cards,
    make: make.historyDeck,
    send: inTurn(cards.send, exporting('/export anki', 30), exporting('/export', 30)),
  },
  csv: { ...cards, name: 'a.csv', make: (count) => make.pairs(count).join('\n') },
  xlsx: { ...cards, name: 'a.xlsx', make: make.workbook },
  'course-text': {
    name: 'course.json',
    usual: 100 * KB,
    limit: 19 * MB,
    make: (bytes) =>
      make.course(make.times(bytes / (20 * KB), (n) => ({ kind: 'text', text: make.lines(19 * KB + n) }))),
    send: takeCourse(20 * KB),
  },
  'course-sound': { name: 'course.zip', usual: 2 * MB, limit: 195 * MB, make: make.soundCourse, send: takeCourse(MB) },
  'export-anki': {
    ...sounds,
    limit: 39 * MB,
    make: (bytes) => make.soundDeck(bytes, (size) => Buffer.concat([make.filled(MP3, size * 0.45)], size)),
    send: inTurn(sounds.send, exporting('/export anki', 1)),
  },
  export: { ...text, send: inTurn(text.send, exporting('/export', 0.1)) },
  backup: { ...text, send: inTurn(text.send, (chat) => chat.backUpAndRestore()) },

  // The shapes that cost most within the limits.
  'one-line': { ...text, name: 'a.docx', make: (bytes) => make.wordFile(make.lines(bytes).replace(/\s/g, '/')) },
  chinese: { ...text, language: 'zh', make: (bytes) => make.chinese(bytes / 3), send: read(0.3) },
  'chinese-docx': {
    ...text,
    name: 'a.docx',
    language: 'zh',
    usual: 50_000,
    limit: 6_500_000,
    unit: 'characters',
    make: (characters) => make.wordFile(make.chinese(characters)),
  },
  'long-cards': { ...cards, limit: 15_000, make: make.longDeck },
  'course-words': {
    name: 'course.json',
    usual: 500,
    limit: 80_000,
    unit: 'words',
    make: make.wordCourse,
    send: takeCourse(100),
  },
  'one-cell': {
    ...oneCard,
    name: 'a.csv',
    usual: 50 * KB,
    limit: FULL,
    make: (bytes) => `el perro,"${make.lines(bytes)}"`,
  },
  'one-history': { ...oneCard, usual: 100, limit: 10_000, unit: 'reviews', make: make.oneCardDeck },
  'one-sound': { ...oneCard, usual: MB, limit: 50 * MB, make: make.oneSoundDeck },
};
