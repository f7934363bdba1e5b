import { isMarkedHeading } from './headings.ts';

/** It needs a space after it wherever a word could start like that: "-ito", "1.5", "1.º". */
const BULLET = /^(?:[•·▪◦🔑]\s*|[-–—*]\s+|\d{1,4}[.)](?:\s+|(?=\p{L})(?![ºª]|er\b)))/u;
export const EQUALS = /<?[=＝]+>?/;
const ARROW = /<?-+>|[→⇒↔]/;
const DASH = /\s[-–—−]+\s/;
/** Not the one in "10:30", in a link, in a smiley or in "Lehrer:in: teacher". */
const COLON = /(?<!\d):(?![-/()]|.*:\s)|:(?=\s)|：/;
/** A sign in brackets belongs to a note: "poder (o->ue) - can". */
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;
/** So does the mark of a plural, if the real sign follows: "der Lehrer, - - teacher", "der Mann, =er = man". */
const PLURAL_MARK = /, ?(?:=\p{Ll}{0,2}|[-–])(?= [=\-–—] )/gu;
/** The first of these that a line has parts it, so that a side may hold the later ones: "a - b = c". */
const SIGNS = [EQUALS, ARROW, DASH, COLON];
/** Tabs around a sign only align the sides. After a comma, it is the mark of a plural: "der Lehrer, -". */
const SIGN_BESIDE_TAB = /\t *(?:<?[=＝-]+>?|[→⇒↔–—−])\s|(?<!,) (?:<?[=＝-]+>?|[→⇒↔–—−]) *\t/;

const MAX_WORD_CHARACTERS = 80;

export interface WordPair {
  word: string;
  meaning: string;
  /** Further columns, in a line with tabs. */
  notes: string[];
  /** What stands between the sides. */
  sign: RegExp | 'tab';
}

const filledColumns = (line: string): string[] => line.split('\t').flatMap((cell) => cell.trim() || []);

function splitSides(text: string): WordPair | null {
  const [first = '', second, ...notes] = filledColumns(text);
  if (second && !SIGN_BESIDE_TAB.test(text)) return { word: first, meaning: second, notes, sign: 'tab' };
  const blank = (note: string): string => '_'.repeat(note.length);
  const outside = text.replace(BRACKETED, blank).replace(PLURAL_MARK, blank);
  for (const sign of SIGNS) {
    // The word has at least one character, which may be a sign itself: "= = equals".
    const found = sign.exec(outside.slice(1));
    const meaning = found && text.slice(1 + found.index + found[0].length).trim();
    if (meaning) return { word: text.slice(0, 1 + found.index).trim(), meaning, notes: [], sign };
  }
  return second ? { word: first, meaning: second, notes, sign: 'tab' } : null;
}

export const withoutBullet = (line: string): string => line.trim().replace(BULLET, '');

/** Reads a typed line such as "1. el gato => the cat". Every way of typing a word with its meaning comes through here. */
export function readPair(line: string): WordPair | null {
  const text = withoutBullet(line);
  // In "1. = first", what looks like a bullet is the word.
  return splitSides(text) ?? splitSides(line.trim());
}

/** A colon is as common in dialogs and headings as between a word and its meaning. */
export const hasPairSign = (line: string): boolean => (readPair(line)?.sign ?? COLON) !== COLON;

/** "Unit 2 – Food" and "Topic: Food" are headings among lines that use other signs, but "la unidad 2 - unit 2" is not. */
function isHeading(line: string, { word, meaning, sign }: WordPair, listUsesColons: boolean): boolean {
  if ((sign !== DASH && sign !== COLON) || [word, meaning].every(isMarkedHeading)) return false;
  return isMarkedHeading(line) || (sign === COLON && !listUsesColons && /^\p{Lu}/u.test(line.trim()));
}

/** The cells of each line of a typed list. A heading, or any other line that is no pair, is one cell. */
export function cellsOfLines(lines: string[]): string[][] {
  const used = lines.filter((line) => line.trim() !== '');
  const usesColons = used.filter(hasPairSign).length * 2 < used.length;
  // What is pasted from a spreadsheet keeps its empty cells and its row numbers, so that the columns stay in line.
  const isTable = used.some((line) => !BULLET.test(line.trim()) && readPair(line)?.notes.length);
  return lines.map((line) => {
    if (isTable && line.includes('\t')) return line.split('\t');
    const pair = readPair(line);
    return pair && !isHeading(line, pair, usesColons) ? [pair.word, pair.meaning, ...pair.notes] : [line.trim()];
  });
}

/** Whether a message is a list of words and meanings, rather than something said. */
export function isTypedList(text: string): boolean {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const isPair = (line: string): boolean =>
    !line.includes('://') && hasPairSign(line) && (readPair(line)?.word.length ?? 0) <= MAX_WORD_CHARACTERS;
  const { length } = lines.filter(isPair);
  return length >= 2 && length >= (lines.length - 1) * 0.75;
}

/** Their meanings are stored with the buttons that offer them. */
export const MAX_LONE_WORDS = 500;
const MAX_LONE = { characters: 60, words: 4 };

/** Whether a line could be a word or an idiom that lacks its meaning. */
export function isLoneWord(line: string): boolean {
  const text = withoutBullet(line);
  const isShort = text.length <= MAX_LONE.characters && text.split(/\s+/).length <= MAX_LONE.words;
  return isShort && /\p{L}/u.test(text) && !/[\t\n,;:=.]/.test(text) && !hasPairSign(text) && !isMarkedHeading(text);
}

/** The lone words of a text that has a word in nearly every line, with or without its meaning. Empty for any other. */
export function loneWordsOf(text: string): string[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '' && !isMarkedHeading(line));
  const lone = lines.filter(isLoneWord);
  const listed = lone.length + lines.filter(hasPairSign).length;
  return listed >= 3 && listed >= lines.length * 0.9 ? lone.map((line) => line.trim()) : [];
}

/** The first line of what `asTabbed` writes. */
export const TYPED_MARK = '#typed\n';

/** A typed list as a TSV file, so that the reader of files need not guess its separator. */
export function asTabbed(text: string): string {
  const quoted = (cell: string): string => (/["\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const lines = cellsOfLines(text.split('\n')).map((cells) => cells.map(quoted).join('\t'));
  return TYPED_MARK + lines.join('\n');
}

/** A line that holds several pairs is a sign of another row separator than the line break. */
export function isOnePair(line: string): boolean {
  const pair = hasPairSign(line) && readPair(line);
  return !!pair && pair.notes.length === 0 && !hasPairSign(pair.meaning);
}
