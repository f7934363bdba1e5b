import { SourceError } from '../../content/readers/failure.ts';
import { READERS, readSource } from '../../content/readers/read-source.ts';
import type { Step } from './step.ts';

export const extract: Step = {
  name: 'extract',
  version: READERS,
  async run(_item, { source, tools }) {
    const reading = await readSource(await source(), tools);
    if (reading.kind === 'feed') throw new SourceError({ code: 'is_feed' });
    const { reader, title, text, url, language, warnings } = reading;
    return { format: reader.name, title, text, url, languageHint: language, warnings };
  },
};
