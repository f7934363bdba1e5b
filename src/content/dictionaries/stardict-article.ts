import { Parser } from 'htmlparser2';
import type { DictionaryRow, Headword } from '../../language/dictionary/entry.ts';
import { keyOf } from '../../language/dictionary/file.ts';
import { isWarning } from '../../language/dictionary/senses.ts';
import { oneLine, senseOf } from './senses.ts';
import { genderIn, isWordClass, partOfSpeechIn } from './word-classes.ts';

export interface Field {
  type: string;
  text: string;
}

interface Line {
  text: string;
  /** Set in italics, or marked as grammar. */
  isMarked: boolean;
  isItem: boolean;
}

/** HTML, Pango markup and XDXF. */
const MARKUP_TYPES = 'hgx';
const PLAIN_TYPES = 'ml';
const BLOCKS = new Set('br p div li ol ul dl dd dt tr blockquote def h1 h2 h3 h4 hr'.split(' '));
const GRAMMAR_TAGS = new Set(['i', 'em', 'font', 'gr', 'pos', 'abr', 'abbr']);
/** Among them XDXF's headword and examples. */
const UNREAD_TAGS = new Set(['script', 'style', 'details', 'k', 'ex', 'rref']);
const IPA = /^(?:\/[^/]{1,80}\/|\[[^[\]]{1,80}\])/;

/** Each publisher lays an article out as it likes, so this goes only by blocks, list items and marked grammar. */
function linesOfMarkup(markup: string, keepsLineBreaks: boolean): Line[] {
  const lines: Line[] = [];
  let [text, markedFrom, items, unread] = ['', -1, 0, 0];
  function endLine(isMarked = false): void {
    if (text.trim()) lines.push({ text: oneLine(text), isMarked, isItem: items > 0 });
    [text, markedFrom] = ['', -1];
  }
  function onTag(name: string, step: number): void {
    if (BLOCKS.has(name)) endLine();
    if (name === 'li') items += step;
    if (UNREAD_TAGS.has(name)) unread += step;
    if (!GRAMMAR_TAGS.has(name)) return;
    if (step > 0) markedFrom = text.length;
    // Further on in a line, italics are a note on a translation, such as its own gender.
    else if (markedFrom >= 0 && !/\p{L}/u.test(text.slice(0, markedFrom).replace(/\/[^/]*\//g, ''))) {
      const [before, marked] = [text.slice(0, markedFrom), text.slice(markedFrom)];
      if (isWarning(marked.trim())) {
        // In brackets it is read as the label of what follows.
        if (!/[([]/.test(text)) text = `${before}(${marked.trim()}) `;
        return;
      }
      if (!isWordClass(marked) && (items > 0 || !/^[a-z_]+$/.test(marked))) return;
      text = before;
      endLine();
      text = marked;
      endLine(true);
    }
  }
  new Parser({
    onopentagname: (name) => onTag(name, 1),
    onclosetag: (name) => onTag(name, -1),
    ontext(piece) {
      if (unread > 0) return;
      for (const [at, part] of (keepsLineBreaks ? piece.split('\n') : [piece]).entries()) {
        if (at > 0) endLine();
        text += part;
      }
    },
  }).end(markup);
  endLine();
  return lines;
}

/** "n. house" and FreeDict's "Haus /haʊs/ <n, neut>" become a line for each part. */
function linesOfText(text: string, word: string): Line[] {
  return text.split('\n').flatMap((whole) => {
    const line = oneLine(whole);
    const rest = line.startsWith(word) && /^ [/<[]/.test(line.slice(word.length)) ? line.slice(word.length + 1) : line;
    const [opening = '', ipa = '', grammar = ''] =
      /^(\/[^/]+\/)? ?(?:<([^<>]+)>|(?=$))/.exec(rest) ?? /^()(\w+\.) /.exec(rest) ?? [];
    const parts = isWordClass(grammar) || !grammar ? [ipa, grammar, rest.slice(opening.length)] : ['', '', rest];
    return parts.flatMap((part, at) => (part.trim() ? { text: part.trim(), isMarked: at === 1, isItem: false } : []));
  });
}

function linesOf({ type, text }: Field, word: string): Line[] {
  if (MARKUP_TYPES.includes(type)) return linesOfMarkup(text, type !== 'h');
  if (type === 't') return [{ text: `/${oneLine(text)}/`, isMarked: false, isItem: false }];
  return PLAIN_TYPES.includes(type) ? linesOfText(text, word) : [];
}

/** A headword for each part of speech in the article, and its pronunciation. */
export function rowsOfArticle(word: string, fields: Field[]): DictionaryRow[] {
  const lines = fields.flatMap((field) => linesOf(field, word));
  const hasList = lines.some(({ isItem }) => isItem);
  const blank = (): Headword => ({ lemma: word, partOfSpeech: null, gender: null, reading: null, senses: [] });
  const headwords: Headword[] = [];
  let [current, ipa] = [blank(), undefined as string | undefined];
  for (const [at, { text, isMarked, isItem }] of lines.entries()) {
    const isHeading = isMarked || (!isItem && at < lines.length - 1 && isWordClass(text));
    if (isHeading) {
      if (current.senses.length > 0) current = blank();
      const tags = [text, ...text.split(/[\s,;]+/)];
      current.gender ??= genderIn(tags);
      current.partOfSpeech ??= partOfSpeechIn(tags) ?? (current.gender && 'noun');
    } else if (!isItem && IPA.test(text) && !/\p{L}/u.test(text.replace(/\/[^/]*\/|\[[^[\]]*\]/g, ''))) {
      ipa ??= IPA.exec(text)?.[0];
    } else if (isItem || !(hasList || (at === 0 && lines.length > 1 && keyOf(text) === keyOf(word)))) {
      if (!headwords.includes(current)) headwords.push(current);
      current.senses.push(...senseOf(text));
    }
  }
  const rows = headwords.map((headword): DictionaryRow => ({ kind: 'headword', ...headword }));
  return ipa ? [...rows, { kind: 'pronunciation', word, ipa }] : rows;
}
