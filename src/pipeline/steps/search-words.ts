import { throwTooComplex } from '../../content/readers/read-source.ts';
import { sandboxed } from '../../content/sandbox/sandboxed.ts';
import { sampleOf } from '../../language/sentences.ts';
import type { Step } from './step.ts';

export const index: Step = {
  name: 'index',
  version: 1,
  async run({ title, text, tags }) {
    const wordsOf = (part: string): Promise<string> =>
      sandboxed('searchable', part, tags.language.value).catch(throwTooComplex);
    return { searchWords: { title: await wordsOf(title), text: await wordsOf(sampleOf(text)) } };
  },
};
