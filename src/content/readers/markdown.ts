import { marked } from 'marked';
import { articleOf, headingOf } from './article.ts';
import { decodeSource } from './decode.ts';
import { blocksOf } from './page/blocks.ts';
import { parsePage, removeAll } from './page/dom.ts';
import type { Article, Source } from './source.ts';

const FRONT_MATTER = /^---[ \t]*\n(\w+:.*?)\n---[ \t]*\n/s;

export function readMarkdown(source: Source): Article {
  const { text, warnings } = decodeSource(source);
  const start = text.trimStart();
  const [header = '', fields = ''] = FRONT_MATTER.exec(start) ?? [];
  const field = (name: string): string | undefined => new RegExp(`^${name}: *(["']?)(.+)\\1$`, 'im').exec(fields)?.[2];
  const { body } = parsePage(marked.parse(start.slice(header.length), { async: false }));
  removeAll(body, 'script, style, pre');
  const paragraphs = blocksOf(body).map((block) => block.text);
  return articleOf(source, {
    paragraphs,
    title: field('title') ?? body.querySelector('h1')?.textContent ?? headingOf(paragraphs),
    language: field('lang(?:uage)?'),
    published: field('date'),
    warnings,
  });
}
