import { folded } from '../../../language/words.ts';

const THEMES = 'topic|theme|tema|thema|argomento|onderwerp|temat|тема|category|categoria|categorie|kategorie';
const UNITS =
  'unit|lesson|chapter|week|module|section|unidad|leccion|capitulo|semana|modulo|unite|lecon|chapitre|semaine|' +
  'lektion|kapitel|einheit|woche|unita|lezione|capitolo|unidade|licao|lekcja|урок';

const wordAmong = (words: string, after: string): RegExp => new RegExp(`(?<!\\p{L})(${words})${after}`, 'u');
const NUMBERED = wordAmong(`${THEMES}|${UNITS}`, ' ?\\d');
const COLUMN_NAMES = [THEMES, UNITS].map((words) => wordAmong(words, '(e?s)?(?!\\p{L})'));

/** "Unit 2 – Food" and "# Food – drink" are headings, although they look like a word and its meaning. */
export const isMarkedHeading = (line: string): boolean => /^\s*#+ |:\s*$/.test(line) || NUMBERED.test(folded(line));

export const withoutMarks = (heading: string): string => heading.replace(/^\s*#+ |:\s*$/g, '').trim();

/** The column that is named for topics, or else for units. -1 if there is none. */
export function topicColumnAmong(names: string[]): number {
  const found = COLUMN_NAMES.map((pattern) => names.findIndex((name) => pattern.test(folded(name))));
  return found.find((at) => at >= 0) ?? -1;
}
