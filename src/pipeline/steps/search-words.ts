import { searchableInSandbox } from '../../content/lessons/jobs.ts';
import { throwTooComplex } from '../../content/readers/failure.ts';
import { sampleOf } from '../../language/sentences.ts';
import type { Step } from './step.ts';

export const index: Step = {
  name: 'index',
  version: 1,
  async run({ title, text, tags }) {
    const wordsOf = (part: string): Promise<string> =>
      searchableInSandbox(part, tags.language.value).catch(throwTooComplex);
    return { searchWords: { title: await wordsOf(title), text: await wordsOf(sampleOf(text)) } };
  },
};
