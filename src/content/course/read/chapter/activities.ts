import { posix } from 'node:path';
import type { SpokenLine } from '../../../fields.ts';
import type { Activity } from '../../schema.ts';
import type { Findings } from '../findings.ts';
import type { MediaCollector, MediaKind } from '../media.ts';
import { type Tree, textAt, valueAt } from '../parse/tree.ts';
import { quote } from '../wording.ts';
import { type ChapterItem, glossOf, itemsIn, joined, proseOf, stableId, titleOf } from './items.ts';

interface Context {
  findings: Findings;
  mediaFiles: MediaCollector;
}

interface Heading {
  id: string;
  title: string;
  exercises: [];
}

/** Returns the activity, or what the item lacks. */
type Converter = (item: ChapterItem, heading: Heading, context: Context) => Promise<Activity | string>;

const FILE_KEYS = [
  'file',
  'filename',
  'path',
  'src',
  'url',
  'audio',
  'audioFile',
  'audioUrl',
  'image',
  'imageFile',
  'imageUrl',
];
const FILE_NAME = /^\S+\.[a-z][a-z\d]{2,3}$/i;

const toDialog: Converter = async ({ tree }, heading, { findings }) => {
  const lines = chapterLines(tree, findings);
  if (lines.length === 0) return 'lines';
  if (new Set(lines.map(({ speaker }) => speaker)).size > 1) return { kind: 'dialog', ...heading, lines };
  findings.warn(tree, `Only one person speaks in ${quote(heading.title)}, so it became a listening activity.`);
  const gloss = joined(lines.map((line) => line.gloss?.toString()));
  return { kind: 'audio', ...heading, text: lines.map(({ text }) => text).join('\n'), ...(gloss && { gloss }) };
};

const toText: Converter = async ({ tree }, heading) => {
  const [text, gloss] = [proseOf(tree), glossOf(tree)];
  return text ? { kind: 'text', ...heading, text, ...(gloss && { gloss }) } : 'content';
};

const toGrammar: Converter = async ({ tree }, heading) => {
  const examples = itemsIn(valueAt(tree, 'examples', 'example')).flatMap(({ key, tree: example }) => {
    const text = textAt(example, 'text', 'sentence', 'example', 'targetLanguage') ?? (key || proseOf(example));
    const gloss = key && example.kind === 'text' ? example.text : glossOf(example);
    return text ? { text, ...(gloss && { gloss }) } : [];
  });
  const explanation =
    proseOf(valueAt(tree, 'explanation', 'rule', 'rules', 'description')) ?? proseOf(tree) ?? glossOf(tree);
  if (!explanation && examples.length === 0) return 'explanation';
  return { kind: 'grammar', ...heading, explanation: explanation ?? heading.title, examples };
};

const toAudio: Converter = async (item, heading, context) => {
  const [media, gloss] = [await mediaOf(item, 'sound', context), glossOf(item.tree)];
  return media ? { kind: 'audio', ...heading, ...media, ...(gloss && { gloss }) } : 'transcript';
};

const toImage: Converter = async (item, heading, context) => {
  const media = await mediaOf(item, 'picture', context);
  return media ? { kind: 'image', ...heading, ...media } : 'description';
};

async function mediaOf(
  item: ChapterItem,
  kind: MediaKind,
  { findings, mediaFiles }: Context,
): Promise<{ text: string; file?: string } | undefined> {
  const { key, tree } = item;
  const prose = proseOf(tree) ?? proseOf(valueAt(tree, 'description', 'caption', 'alt', 'lines', 'script'));
  const path = textAt(tree, ...FILE_KEYS) ?? [prose, key].find((name) => name && FILE_NAME.test(name));
  const refusal = path === undefined ? undefined : await mediaFiles.take(path, kind);
  if (refusal) findings.warn(tree, `${refusal.problem} ${refusal.remedy}`);
  const file = refusal ? undefined : path;

  if (prose && prose !== path) return { text: prose, ...(file && { file }) };
  const title = titleOf(item) ?? (file && posix.parse(file).name);
  if (!title) return undefined;
  findings.warn(tree, `${quote(title)} has no text, so its title stands in for one.`);
  return { text: title, ...(file && { file }) };
}

/** In the order in which they are first met. */
export const ACTIVITY_SECTIONS: { keys: string[]; label: string; convert: Converter }[] = [
  { keys: ['dialogs', 'dialogues'], label: 'Dialog', convert: toDialog },
  { keys: ['grammar'], label: 'Grammar', convert: toGrammar },
  { keys: ['images'], label: 'Image', convert: toImage },
  { keys: ['audios'], label: 'Audio', convert: toAudio },
  { keys: ['lessons', 'texts'], label: 'Text', convert: toText },
];

export async function chapterActivities(
  section: Tree | undefined,
  { label, convert }: (typeof ACTIVITY_SECTIONS)[number],
  context: Context,
): Promise<Activity[]> {
  const isOneItem =
    section && (textAt(section, 'title', 'explanation') || valueAt(section, 'lines', 'content')?.kind === 'list');
  const activities: Activity[] = [];
  const uses = new Map<string, number>();
  for (const [index, item] of (isOneItem ? [{ key: undefined, tree: section }] : itemsIn(section)).entries()) {
    const name = item.key || (textAt(item.tree, 'id') ?? titleOf(item) ?? firstTextIn(item.tree) ?? '');
    const use = (uses.get(name) ?? 0) + 1;
    uses.set(name, use);
    const id = stableId(label.toLowerCase(), use === 1 ? name : `${name} #${use}`);
    const title = titleOf(item) ?? `${label} ${index + 1}`;
    const activity = await convert(item, { id, title, exercises: [] }, context);
    if (typeof activity === 'string')
      context.findings.warn(item.tree, `${quote(title)} was left out: it has no ${activity}.`);
    else activities.push(activity);
  }
  return activities;
}

function firstTextIn(tree: Tree): string | undefined {
  return (proseOf(tree) ?? proseOf(valueAt(tree, 'lines', 'explanation', 'description', ...FILE_KEYS)))?.split('\n')[0];
}

interface Said {
  speaker: string | undefined;
  text: string;
  gloss: string | undefined;
  tree: Tree;
}

/** "Ana: hola" and "**Ana:** hola", but not the colon of "a las 10:30". */
const SPEAKER_AND_TEXT = /^\**([^:：*]{1,40})\**(?!(?<=\d):\d\d)[:：]\**\s*(\S.*)$/;

function chapterLines(dialog: Tree, findings: Findings): SpokenLine[] {
  const section = dialog.kind === 'map' ? valueAt(dialog, 'lines', 'content', 'dialog', 'dialogue', 'text') : dialog;
  const said = itemsIn(section).flatMap(({ key, tree }) => saidIn(tree, key, findings));
  const hasSpeakers = said.some(({ speaker }) => speaker !== undefined);
  return said.flatMap(({ speaker, text, gloss, tree }, index) => {
    const name = hasSpeakers ? speaker : 'AB'.charAt(index % 2);
    if (name) return { speaker: name, text, ...(gloss && { gloss }), accept: [] };
    findings.warn(tree, `The line ${quote(text)} was left out: it has no speaker.`);
    return [];
  });
}

function saidIn(tree: Tree, key: string | undefined, findings: Findings): Said[] {
  const [only, second] = tree.kind === 'map' ? tree.entries : [];
  const prose = proseOf(tree);
  // In YAML, "- Ana: hola" is an object with the speaker for its key.
  if (!prose && only && !second && only.key !== 'speaker' && only.value.kind === 'text')
    return saidIn(only.value, only.key, findings);
  if (!prose) return findings.warn(tree, 'A line without a text was left out.') ?? [];

  const gloss = glossOf(tree);
  const speaker = textAt(tree, 'speaker', 'character', 'name', 'role') ?? (key && !/\d/.test(key) ? key : undefined);
  if (speaker) return [{ speaker, text: prose, gloss, tree }];
  const rows = prose
    .split('\n')
    .map((row) => row.trim())
    .filter(Boolean);
  return rows.map((row) => {
    const [, name, text = row] = SPEAKER_AND_TEXT.exec(row) ?? [];
    return { speaker: name?.trim(), text, gloss: rows.length === 1 ? gloss : undefined, tree };
  });
}
