import { bold, type Line } from '../../../messages/reply.ts';
import { excerptOf } from '../../../model/prompt.ts';
import type { Material } from '../../../pipeline/item.ts';
import type { Translator } from '../../core/translator.ts';
import { compose, listed, type Part } from '../../core/wording/compose.ts';

/** A turn, or the voice of a post. */
export type Speaker = Pick<Translator, 't'>;

const LABEL_CHARACTERS = 32;

/** Cut after a sentence where that leaves enough, and else after a word. */
export function clipped(text: string, maxCharacters: number): string {
  const start = excerptOf(text, maxCharacters);
  if (start === text || /[.!?。]$/.test(start)) return start;
  return `${start.replace(/(?<=\S)\s+\S{0,20}$/, '')}…`;
}

export const labelOf = (title: string): string => clipped(title, LABEL_CHARACTERS);

export const titleLine = ({ title }: Pick<Material, 'title'>): Line => compose('📰 ', bold(title));

/** "B1 · 4 min · example.org", the last a link. */
export function factsLine(speaker: Speaker, { tags, url }: Material, ...more: Part[]): Line {
  const level = tags.level.value ? [tags.level.value] : [];
  const source = url ? [{ link: url, text: new URL(url).hostname.replace(/^www\./, '') }] : [];
  return listed([...level, speaker.t('reading-minutes', { minutes: tags.readingMinutes }), ...more, ...source], ' · ');
}
