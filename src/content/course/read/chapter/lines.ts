import type { SpokenLine } from '../../../fields.ts';
import type { Findings } from '../findings.ts';
import { type Tree, textAt, valueAt } from '../parse/tree.ts';
import { quote } from '../wording.ts';
import { glossOf, itemsIn, proseOf } from './items.ts';

interface Said {
  speaker: string | undefined;
  text: string;
  gloss: string | undefined;
  tree: Tree;
}

/** "Ana: hola" and "**Ana:** hola", but not the colon of "a las 10:30". */
const SPEAKER_AND_TEXT = /^\**([^:：*]{1,40})\**(?!(?<=\d):\d\d)[:：]\**\s*(\S.*)$/;

export function chapterLines(dialog: Tree, findings: Findings): SpokenLine[] {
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
