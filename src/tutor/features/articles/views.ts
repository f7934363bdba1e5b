import { bold, italic, type Line } from '../../../messages/reply.ts';
import type { Material } from '../../../pipeline/item.ts';
import { creditsOf, type GlossedWord } from '../../../pipeline/teaching/glossary.ts';
import { previewOf } from '../../../support/text.ts';
import type { Translator } from '../../core/translator.ts';
import { compose, listed, type Part } from '../../core/wording/compose.ts';

/** A turn, or the voice of a post. */
export type Speaker = Pick<Translator, 't'>;

const LABEL_CHARACTERS = 32;

export const labelOf = (title: string): string => previewOf(title, LABEL_CHARACTERS);

export const titleLine = ({ title }: Pick<Material, 'title'>): Line => compose('📰 ', bold(title));

/** "B1 · 4 min · example.org", the last a link. */
export function factsLine(speaker: Speaker, { tags, url }: Material, ...more: Part[]): Line {
  const level = tags.level.value ? [tags.level.value] : [];
  const source = url ? [{ link: url, text: new URL(url).hostname.replace(/^www\./, '') }] : [];
  return listed([...level, speaker.t('reading-minutes', { minutes: tags.readingMinutes }), ...more, ...source], ' · ');
}

/** Credits the dictionaries that these words have their glosses from. */
export function meaningsLine(speaker: Speaker, words: GlossedWord[]): Line | false {
  const credits = creditsOf(words);
  return credits.length > 0 && speaker.t('articles-meanings-from', { source: listed(credits.map(italic), ' · ') });
}
