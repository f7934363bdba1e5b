import { createHash } from 'node:crypto';
import { slugOf } from '../../schema.ts';
import { isBlank, itemsOf, type Tree, textAt, valueAt } from '../parse/tree.ts';

/** One word, phrase, dialog or the like. It has a key when its section is an object and not an array. */
export interface ChapterItem {
  key: string | undefined;
  tree: Tree;
}

export const GLOSS_KEYS = ['userLanguage', 'translation', 'translations', 'gloss', 'meaning', 'definition'];

const PROSE_KEYS = ['text', 'content', 'paragraphs', 'transcript', 'transcription', 'body'];

export function itemsIn(section: Tree | undefined): ChapterItem[] {
  if (!section) return [];
  if (section.kind === 'map') return section.entries.map(({ key, value, line }) => ({ key, tree: { ...value, line } }));
  return itemsOf(section).flatMap((tree) => (isBlank(tree) ? [] : { key: undefined, tree }));
}

/** Text that may come as one string, as paragraphs, or as objects that hold either. */
export function proseOf(tree: Tree | undefined): string | undefined {
  if (tree?.kind === 'text') return tree.text;
  if (tree?.kind === 'list') return joined(tree.items.map(proseOf));
  if (tree?.kind !== 'map') return undefined;
  const body = valueAt(tree, ...PROSE_KEYS);
  return body?.kind === 'map'
    ? (proseOf(body) ?? joined(body.entries.map(({ value }) => proseOf(value))))
    : proseOf(body);
}

/** The translation of an item, or else those of its paragraphs. */
export function glossOf(tree: Tree | undefined): string | undefined {
  if (tree?.kind === 'list') return joined(tree.items.map(glossOf));
  if (tree?.kind !== 'map') return undefined;
  const own = valueAt(tree, ...GLOSS_KEYS);
  return own ? joined(itemsOf(own).map(proseOf), ', ') : glossOf(valueAt(tree, ...PROSE_KEYS));
}

export function titleOf({ key, tree }: ChapterItem): string | undefined {
  return textAt(tree, 'title', 'name') ?? (key || undefined);
}

export function joined(parts: (string | undefined)[], separator = '\n'): string | undefined {
  return parts.filter((part) => part !== undefined).join(separator) || undefined;
}

/** Made from the name alone, so that adding, removing or moving other items leaves it as it is. */
export function stableId(prefix: string, name: string): string {
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 8);
  return [prefix, slugOf(name), digest].filter(Boolean).join('-');
}
