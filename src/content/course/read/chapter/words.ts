import { type ActivityOf, type Word, wordId } from '../../schema.ts';
import type { Findings } from '../findings.ts';
import { itemsOf, type Tree, textAt, valueAt } from '../parse/tree.ts';
import { quote } from '../wording.ts';
import { type ChapterItem, GLOSS_KEYS, glossOf, itemsIn, joined, proseOf, stableId } from './items.ts';

interface Pair {
  text: string;
  gloss: string;
  tree: Tree;
}

export function chapterWords(section: Tree | undefined, findings: Findings): Word[] {
  const pairs = pairsIn(section, findings);
  const texts = new Set(pairs.map(({ text }) => text));
  const taken = new Set<string>();
  return pairs.map(({ text, gloss, tree }) => {
    // "Essen" and "essen" are two words, which would share one identity.
    const identity = wordId({ text });
    const needsId = text !== identity && (texts.has(identity) || taken.has(identity));
    taken.add(identity);
    const type = textAt(tree, 'type', 'pos', 'partOfSpeech');
    const example = proseOf(valueAt(tree, 'example', 'examples'))
      ?.split('\n')[0]
      ?.trim();
    return {
      ...(needsId && { id: stableId('word', text) }),
      text,
      gloss,
      ...(type && { type }),
      ...(example && { example }),
      forms: [],
      accept: [],
    };
  });
}

export function chapterPhrases(section: Tree | undefined, findings: Findings): ActivityOf<'phrase'>[] {
  return pairsIn(section, findings).map(({ text, gloss }) => ({
    kind: 'phrase',
    id: stableId('phrase', text),
    text,
    gloss,
    accept: [],
  }));
}

function pairsIn(section: Tree | undefined, findings: Findings): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const { key, tree } of itemsIn(section).flatMap(ungrouped)) {
    const named = textAt(tree, 'word', 'phrase', 'term', 'text', 'targetLanguage');
    const text = named ?? key ?? proseOf(tree);
    const gloss = key !== undefined && tree.kind !== 'map' ? joined(itemsOf(tree).map(proseOf), ', ') : glossOf(tree);
    const earlier = pairs.get(text ?? '');
    if (!text) findings.warn(tree, 'An entry without a text was left out.');
    else if (!gloss) findings.warn(tree, `${quote(text)} was left out: it has no "user_language".`);
    else if (!earlier) pairs.set(text, { text, gloss, tree });
    else {
      findings.warn(tree, `${quote(text)} is listed twice, and counts once.`);
      if (!earlier.gloss.split('; ').includes(gloss)) earlier.gloss += `; ${gloss}`;
    }
  }
  return [...pairs.values()];
}

/** Opens headings such as "nouns", under which some tools group their words. */
function ungrouped(item: ChapterItem): ChapterItem[] {
  const members = item.tree.kind === 'text' ? [] : itemsIn(item.tree);
  const isHeading =
    !valueAt(item.tree, ...GLOSS_KEYS) && members.length > 0 && members.every(({ tree }) => tree.kind === 'map');
  return isHeading ? members.flatMap(ungrouped) : [item];
}
