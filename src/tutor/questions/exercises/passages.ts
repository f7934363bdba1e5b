import type { Passage } from '../../../content/exercises/questions.ts';
import { bold, italic, type Line } from '../../../messages/reply.ts';
import { attachFile, attachSpeech } from '../../core/media.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import type { Materials } from './state.ts';

async function attached(turn: Turn, file: string | undefined, materials: Materials): Promise<boolean> {
  const bytes = file === undefined ? null : await materials.file(file);
  if (file && bytes) await attachFile(turn, file, bytes);
  return bytes !== null;
}

const said = (speaker: string | undefined, text: string): Line =>
  speaker ? compose(bold(speaker), ': ', text) : [text];

async function linesOf(turn: Turn, passage: Passage, glossLanguage: string, materials: Materials): Promise<Line[]> {
  switch (passage.kind) {
    case 'heading':
      return [[bold(passage.text)]];
    case 'note':
      return [[turn.gloss(passage.text, glossLanguage)]];
    case 'example': {
      const gloss = passage.gloss && turn.gloss(passage.gloss, glossLanguage, passage.text);
      return [gloss ? compose('▸ ', italic(passage.text), ' – ', gloss) : compose('▸ ', italic(passage.text))];
    }
    case 'text':
      return [said(passage.speaker, passage.text)];
    case 'speech': {
      const audible = (await attached(turn, passage.file, materials)) || (await attachSpeech(turn, passage.text));
      return audible ? [turn.t('exercise-listen')] : [turn.t('exercise-read-instead'), [passage.text]];
    }
    case 'picture':
      await attached(turn, passage.file, materials);
      return passage.text ? [[passage.text]] : [];
    case 'link':
      return [compose('🎬 ', { link: passage.url, text: passage.text })];
  }
}

export async function showPassages(
  turn: Turn,
  passages: Passage[],
  glossLanguage: string,
  materials: Materials,
): Promise<void> {
  const lines: Line[] = [];
  for (const passage of passages) lines.push(...(await linesOf(turn, passage, glossLanguage, materials)));
  turn.reply.say(...lines);
}

export const isTranslatable = (passage: Passage): boolean =>
  passage.kind === 'speech' || (passage.kind === 'text' && passage.gloss !== undefined);

/** What the passages mean; for a recording, also what it says. */
export function translationOf(turn: Turn, passages: Passage[], glossLanguage: string): Line[] {
  return passages.flatMap((passage) => {
    if (passage.kind !== 'text' && passage.kind !== 'speech') return [];
    const transcript = passage.kind === 'speech' ? [[passage.text]] : [];
    const gloss = passage.gloss && turn.gloss(passage.gloss, glossLanguage, passage.text);
    return [...transcript, ...(gloss ? [compose('🌐 ', italic(gloss))] : [])];
  });
}
