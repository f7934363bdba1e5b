import { baseLanguage } from '../codes.ts';
import { folded, unitsIn } from '../words.ts';

/** What people put around an answer without changing it, in lower case and without accents. Longer ones come first. */
const COURTESIES: Record<string, string[]> = {
  en: [
    'thank you very much',
    'good morning',
    'good afternoon',
    'good evening',
    'excuse me',
    'thank you',
    'thanks',
    'please',
    'hello',
    'hi',
    'sorry',
    'well',
    'oh',
    'ok',
    'okay',
    'great',
  ],
  es: [
    'muchas gracias',
    'buenos dias',
    'buenas tardes',
    'buenas noches',
    'por favor',
    'gracias',
    'hola',
    'perdon',
    'perdone',
    'disculpe',
    'bueno',
    'pues',
    'vale',
    'ah',
  ],
  fr: ['merci beaucoup', "s'il vous plait", "s'il te plait", 'bonjour', 'bonsoir', 'salut', 'merci', 'pardon', 'alors'],
  de: ['guten tag', 'guten morgen', 'vielen dank', 'hallo', 'bitte', 'danke', 'entschuldigung', 'also'],
  it: ['per favore', 'grazie mille', 'buongiorno', 'buonasera', 'ciao', 'grazie', 'scusi', 'allora'],
  pt: ['por favor', 'bom dia', 'boa tarde', 'ola', 'obrigado', 'obrigada', 'desculpe'],
};

export const courtesiesOf = (language: string): string[] => COURTESIES[baseLanguage(language)] ?? [];

/** The text with ever more of the greetings, thanks and names at its two ends taken off. */
export function withoutCourtesies(text: string, language: string, names: string[]): string[] {
  const keysOf = (words: string): string[] => unitsIn(words).map((unit) => folded(unit.text, language));
  const phrases = [...courtesiesOf(language), ...names].map(keysOf).filter(({ length }) => length > 0);
  const units = unitsIn(text);
  const keys = keysOf(text);

  function cuts(phraseAt: (taken: number, length: number) => number): number[] {
    const taken = [0];
    for (let last = 0; ; taken.push(last)) {
      const phrase = phrases.find((words) =>
        words.every((word, index) => keys[phraseAt(last, words.length) + index] === word),
      );
      if (!phrase) return taken;
      last += phrase.length;
    }
  }

  const ends = cuts((taken, length) => keys.length - taken - length);
  return cuts((taken) => taken)
    .flatMap((start) => ends.map((end) => units.slice(start, Math.max(0, units.length - end))))
    .filter((kept) => kept.length > 0 && kept.length < units.length)
    .map((kept) => text.slice(kept[0]?.start, kept.at(-1)?.end));
}
