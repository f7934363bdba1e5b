import { articleOf } from './article.ts';
import { SourceError } from './failure.ts';
import { mediaTypeOf } from './sniff.ts';
import type { Article, Source, Tools } from './source.ts';

const SENTENCES_IN_PARAGRAPH = 5;

export async function readAudio(source: Source, { transcriber }: Tools): Promise<Article> {
  if (!transcriber) throw new SourceError({ code: 'needs_model' });
  const { bytes, language } = source;
  const outcome = await transcriber.transcribe({ bytes, mime: mediaTypeOf(bytes) ?? '' }, language);
  if (!outcome.ok) throw new SourceError({ code: 'model_failed', reason: outcome.failure });
  // A transcript comes as one long line.
  const sentences = outcome.answer.split(/(?<=[.!?؟।] )(?!\p{Ll})|(?<=[。！？])/u);
  const paragraphs = Array.from({ length: Math.ceil(sentences.length / SENTENCES_IN_PARAGRAPH) }, (_, index) =>
    sentences.slice(index * SENTENCES_IN_PARAGRAPH, (index + 1) * SENTENCES_IN_PARAGRAPH).join(''),
  );
  return articleOf(source, { paragraphs, warnings: ['The text was transcribed by the model and may have mistakes.'] });
}
