import { tagInSandbox } from '../../content/lessons/jobs.ts';
import { throwTooComplex } from '../../content/readers/failure.ts';
import { sampleOf } from '../../language/sentences.ts';
import { refineTags } from '../../language/tags/refine.ts';
import { TAGS_VERSION } from '../../language/tags/tag-text.ts';
import type { Step } from './step.ts';

export const tag: Step = {
  name: 'tag',
  version: TAGS_VERSION,
  async run({ text, title, languageHint }, { model }) {
    const options = { title, languageHint: languageHint ?? undefined, length: text.length };
    const tags = await tagInSandbox(sampleOf(text), options).catch(throwTooComplex);
    return { foundTags: model ? await refineTags(model, text, tags) : tags };
  },
};
