import { baseLanguage } from '../../../language/catalogue/tags.ts';
import { excerptOf } from '../../../model/prompt.ts';
import type { Card } from '../../../store/generated/client.ts';
import type { Turn } from '../../core/turn.ts';

const MAX_SPOKEN_CHARACTERS = 500;

/** Of these texts, the one that is most like the first language rather than the second, if any is. */
async function likeliest(texts: string[], language: string, rival: string): Promise<string | null> {
  const { eld } = await import('eld/extrasmall');
  const leads = texts.map((text) => {
    const scores = eld.detect(text).getScores();
    const lead = (scores[language] ?? 0) - (rival === language ? 0 : (scores[rival] ?? 0));
    return { text, lead };
  });
  return leads.filter(({ lead }) => lead > 0).toSorted((a, b) => b.lead - a.lead)[0]?.text ?? null;
}

/** What to read aloud of a deck's card, either of whose sides may be in the language that she is learning. */
export function deckSpeech({ detour, learner }: Turn, { id, front, back, language }: Card): string | null {
  const sides = [front, back].map((side) => excerptOf(side, MAX_SPOKEN_CHARACTERS));
  return detour(`side of ${id}`, () => likeliest(sides, baseLanguage(language), baseLanguage(learner.native)));
}
