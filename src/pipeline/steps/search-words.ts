import { sampleOf } from '../../content/tags/sentences.ts';
import { searchable } from '../search.ts';
import type { Step } from './step.ts';

export const index: Step = {
  name: 'index',
  version: 1,
  run({ title, text, tags }) {
    const language = tags.language.value;
    return { searchWords: { title: searchable(title, language), text: searchable(sampleOf(text), language) } };
  },
};
