import type { Dictionary } from '../dictionary/dictionary.ts';
import type { Grammar, Role } from '../inflection/grammar.ts';

/** One of the ways to read an entry: "bueno/a" has two. */
export interface Reading {
  text: string;
  role: Role;
}

const NOTE = /\s*(?:\([^()]*\)|\[[^[\]]*\]|（[^（）]*）)/g;
const ATTACHED_ENDING = /(?<=\p{L})\((\p{Script=Latin}{1,4})\)/gu;
const SHORT_ENDING = /^(?:-.+|[ao]s?|es?|[ae]?sa|ra|na|in|ne|le|se|ve|trice|euse)$/;
const MAX_READINGS = 16;

/** From a word's `type`, or a note in its entry. */
export function roleNamed(label: string): Role | undefined {
  if (/\b(?:v|vb|verb[oe]?)\b/i.test(label)) return 'verb';
  if (/\b(?:n|noun|nom|nome|nombre|sustantivo|sostantivo|substantiv[oe]?)\b/i.test(label)) return 'noun';
  return /\b(?:adj|agg)/i.test(label) ? 'adjective' : undefined;
}

function plain(text: string): string {
  return text.toLowerCase().replace(/[’ʼ]/g, "'");
}

/** Takes articles and infinitive markers off the front, and tells from them what kind of word follows. */
function withoutArticle(text: string, grammar: Grammar): { text: string; role?: Role } {
  if (grammar.fixedOpening?.test(plain(text)) || /[?!.]$/.test(text)) return { text };
  const [, lead = '', rest] = /^(\p{L}+(?:\s?\/\s?\p{L}+)*(?:['’ʼ]|(?=\s)))\s*([^\s/].*)$/su.exec(text) ?? [];
  const leads = plain(lead).split(/\s?\/\s?/);
  if (!rest) return { text };
  if (leads.every((word) => grammar.articles.has(word))) return { text: rest, role: 'noun' };
  if (!leads.every((word) => grammar.verbMarkers.has(word))) return { text };
  const again = withoutArticle(rest, grammar);
  return { text: again.role === 'verb' ? again.text : rest, role: 'verb' };
}

function withoutNotes(text: string): string {
  return text.replace(NOTE, '').trim() || text.trim();
}

export function headwordOf(entry: string, grammar: Grammar): string {
  return withoutArticle(withoutNotes(entry.normalize('NFC')), grammar).text;
}

/** "bueno" with "a" is "buena", and "profesor" with "a" is "profesora". */
function withEnding(word: string, ending: string): string {
  const bare = ending.replace(/^-/, '');
  if (/^(?:ra|na|sa)$/.test(bare) && word.endsWith(bare.charAt(0))) return word + bare.slice(1);
  return (/^[ao]/.test(bare) ? word.replace(/[oe]$|os$/, '') : word) + bare;
}

/** A comma separates forms ("bueno, -a", "der Hund, die Hunde"), unless it is part of a phrase ("sí, claro"). */
function commaForms(text: string, grammar: Grammar): string[] {
  const [first = '', ...others] = text.split(/,\s*/);
  const head = withoutArticle(first, grammar);
  const isForm = (other: string): boolean =>
    /^[-¨"]/.test(other) ||
    grammar.articles.has(plain(other)) ||
    plain(withoutArticle(other, grammar).text).startsWith(plain(head.text).slice(0, 3)) ||
    grammar.formsOf(plain(head.text), 'verb').includes(plain(other));
  if (!others.every(isForm)) return [text];
  const forms = others.filter((other) => !grammar.articles.has(plain(other)));
  return [
    first,
    ...forms.map((other) => (/^[-¨"]/.test(other) ? withEnding(first, other.replace(/^[-¨"]+/, '-')) : other)),
  ];
}

/** "ser/estar listo/a": a slash without spaces offers a choice of one word. */
function slashChoices(text: string): string[] {
  return text.split(/\s+/).reduce(
    (starts, word) => {
      const [first = '', ...others] = word.split('/');
      const isEnding = (other: string): boolean => first.length > 2 && SHORT_ENDING.test(other);
      const choices = [first, ...others.map((other) => (isEnding(other) ? withEnding(first, other) : other))];
      return starts.flatMap((start) => choices.map((choice) => `${start} ${choice}`.trim())).slice(0, MAX_READINGS);
    },
    [''],
  );
}

/** "el actor / la actriz" is two entries in one, but "el / la estudiante" and "bueno / a" are not. */
function wholeAlternatives(text: string, grammar: Grammar): string[] {
  const joined = text.replace(
    /(\S+?)(\s*)\/(\s*)(?=([^\s/]+)(\s)?)/g,
    (_, left: string, a: string, b: string, right: string, more?: string) => {
      const startsAnew = more !== undefined && grammar.articles.has(plain(right));
      const isWhole = startsAnew || (Boolean(a || b) && !SHORT_ENDING.test(right));
      return isWhole && !grammar.articles.has(plain(left)) ? `${left};` : `${left}/`;
    },
  );
  return joined.split(/\s*[;；|、]\s*/);
}

export function readingsOf(entry: string, grammar: Grammar, statedRole?: Role): Reading[] {
  const text = entry.normalize('NFC').replace(ATTACHED_ENDING, '/-$1');
  const noted =
    statedRole ??
    roleNamed(
      text
        .match(NOTE)
        ?.join(' ')
        .replace(/\(to\)/, 'verb') ?? '',
    );
  // In "食べる (たべる)" the note is the word as beginners' texts spell it.
  const kana = /[(（]([\p{sc=Hiragana}ー]{2,})[)）]/u.exec(text)?.slice(1) ?? [];
  return [...wholeAlternatives(withoutNotes(text), grammar), ...kana]
    .flatMap((alternative) => commaForms(alternative, grammar))
    .map((form) => withoutArticle(form, grammar))
    .flatMap((head) =>
      slashChoices(head.text).map((choice) => ({ text: choice, role: head.role ?? noted ?? 'unknown' })),
    );
}

export interface Occurrence {
  /** The words or characters that it covers, in rising order. */
  positions: number[];
  /** Spelt as in the entry, and not inflected. */
  isExact: boolean;
}

/** A text is read once and searched for many entries; an entry is compiled once and sought in many texts. */
export interface Matcher<Text> {
  read(folded: string, dictionary: Dictionary | undefined): Text;
  compile(readings: Reading[], listedForms: string[]): (text: Text) => Occurrence[];
}

/** Where an entry leaves room for other words: "ne … pas", "太…了". */
export const ELLIPSIS = /\.{3}|…+|_{2,}|[~〜]/;
