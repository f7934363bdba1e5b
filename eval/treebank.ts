import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

export interface TreebankWord {
  form: string;
  lemma: string;
  /** Universal Dependencies' tag: NOUN, VERB, ADJ, ADV and so on. */
  tag: string;
  features: string;
  /** The last column. */
  notes: string;
}

export interface TreebankSentence {
  text: string;
  words: TreebankWord[];
}

export const isContentWord = ({ tag }: TreebankWord): boolean => ['NOUN', 'VERB', 'ADJ', 'ADV'].includes(tag);

/** Reads a gzipped CoNLL-U file. */
export function readTreebank(path: string): TreebankSentence[] {
  const blocks = gunzipSync(readFileSync(path)).toString().trim().split('\n\n');
  return blocks.map((block) => ({
    text: /^# text = (.*)$/m.exec(block)?.[1] ?? '',
    words: block
      .split('\n')
      .filter((line) => /^\d+\t/.test(line))
      .map((line) => line.split('\t'))
      .map(([, form = '', lemma = '', tag = '', , features = '', , , , notes = '']) => ({
        form,
        lemma,
        tag,
        features,
        notes,
      })),
  }));
}
