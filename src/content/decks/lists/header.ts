import { folded } from '../../../language/words.ts';
import { filledCells, isWide, type Row } from './split.ts';
import { isLoneWord } from './word-pairs.ts';

/** `ignored` is bookkeeping, and `language:es` a column that is named after its language. */
export type Role = 'word' | 'meaning' | 'note' | 'guid' | 'ignored' | `language:${string}`;

export interface Table {
  title: string | null;
  names: string[];
  roles: (Role | null)[];
  body: Row[];
  /** Anki wrote it: its rows may be of several note types, or be rendered cards. */
  fromAnki?: boolean;
}

const LABELS: [Role, string][] = [
  [
    'word',
    'word term expression front question phrase vocabulary vocab headword lemma source kanji hanzi simplified palabra termino expresion frase vocabulario anverso pregunta mot terme recto vocabulaire wort begriff vokabel vorderseite frage parola termine fronte domanda palavra termo frente pergunta woord voorkant slowo slowko slovo slovicko ord sana szo kelime cuvant kata слово термин фраза вопрос λέξη كلمة الكلمة מילה शब्द 単語 語彙 表面 单词 單詞 词语 生词 汉字 漢字 단어',
  ],
  [
    'meaning',
    'meaning definition translation back answer gloss target significado definicion traduccion reverso respuesta sens signification traduction verso reponse bedeutung ubersetzung ruckseite antwort significato definizione traduzione retro risposta definicao traducao resposta betekenis vertaling achterkant znaczenie tlumaczenie definicja vyznam preklad oversattning betydelse kaannos jelentes anlam ceviri traducere arti значение перевод определение ответ переклад μετάφραση معنى المعنى الترجمة ترجمة תרגום अर्थ 意味 訳 裏面 意思 释义 翻译 翻譯 뜻 의미',
  ],
  [
    'note',
    'note notes example examples sentence context comment comments extra reading pronunciation ipa kana furigana romaji pinyin gender plural nota notas ejemplo pronunciacion exemple prononciation beispiel beispielsatz notiz aussprache esempio exemplo voorbeeld przyklad пример транскрипция 例文 読み 例句 拼音 예문',
  ],
  ['guid', 'guid'],
  [
    'ignored',
    'id no nr num number rank index tag tags deck notetype level lesson unit chapter category date frequency pos type etiquetas nivel leccion fecha numero datum lektion niveau',
  ],
];

/** These are seldom on a card, so one of them is enough to make a row the header. */
const TELLING =
  /^(guid|tags|translat|traduc|traduz|ubersetz|vertaling|tlumacz|перевод|defini[ctz]|meaning|bedeutung|significa)/;
const LANGUAGES =
  'ar bg ca cs da de el en eo es eu fa fi fr ga he hi hr hu id it ja ko la nl no pl pt ro ru sk sr sv sw th tr uk vi zh'.split(
    ' ',
  );
const NAMING_LANGUAGES = 'en es fr de it pt nl pl ru tr ja zh ko ar'.split(' ');
const MAX_TITLE_ROWS = 6;

const plain = (label: string): string =>
  folded(label)
    .replace(/[^\p{L}\p{M}]+/gu, ' ')
    .trim();

let known: Map<string, Role> | undefined;

function knownLabels(): Map<string, Role> {
  const labels = new Map<string, Role>();
  for (const display of LANGUAGES) {
    const names = new Intl.DisplayNames(display, { type: 'language' });
    for (const code of NAMING_LANGUAGES.includes(display) ? LANGUAGES : [display, 'en'])
      labels.set(plain(names.of(code) ?? code), `language:${code}`);
  }
  for (const [role, words] of LABELS) for (const word of words.split(' ')) labels.set(plain(word), role);
  return labels;
}

/** "Spanish word" is Spanish, "Words" is the word, and "Example translation" is a note. */
export function roleOf(label: string): Role | null {
  known ??= knownLabels();
  if (/^\s*[#№]\s*$/.test(label)) return 'ignored';
  const words = plain(label).split(' ');
  const roles = words.map((word) => known?.get(word) ?? known?.get(word.replace(/s$/, '')));
  const found = roles.filter((role) => role !== undefined);
  if (words.length > 3 || found.length * 2 < words.length) return null;
  const aside = found.find((role) => role === 'note' || role === 'ignored');
  return (
    aside ?? found.find((role) => role === 'meaning') ?? found.find((role) => role.includes(':')) ?? found[0] ?? null
  );
}

function isHeader(row: Row, below: Row[], isFirst: boolean): boolean {
  const cells = filledCells(row);
  const roles = cells.map(roleOf).filter((role) => role !== null);
  // People seldom type a header, and "bedeuten = meaning" is a card.
  if (row.typed && cells.length === 2 && roles.length === 1) return false;
  // "palabra, word" has one role twice, and is a card.
  if (new Set(roles).size > 1 && roles.length * 2 >= cells.length) return isFirst || roles.length === cells.length;
  if (!isFirst || roles.length === cells.length) return false;
  const codes = cells.every((cell) => LANGUAGES.includes(plain(cell))) && new Set(cells).size === cells.length;
  const overNumbers = row.cells.some(
    (cell, at) =>
      /\p{L}/u.test(cell) && below.length > 2 && below.every(({ cells }) => /^[\d.,]+$/.test(cells[at] ?? '')),
  );
  const numbered = cells.every((cell) => /^(side|column|col|field|lado|columna) ?\w$/i.test(cell.trim()));
  return codes || overNumbers || numbered || cells.some((cell) => roleOf(cell) !== null && TELLING.test(plain(cell)));
}

/** Parts a table into its title, its header and its body. */
export function tableOf(rows: Row[]): Table {
  const first = Math.max(0, rows.findIndex(isWide));
  const at = rows
    .slice(0, first + MAX_TITLE_ROWS)
    .findIndex((row, nth) => isWide(row) && isHeader(row, rows.slice(nth + 1, nth + 20), nth === first));
  const header = rows[at] ?? null;
  const titles = header ? at : Math.min(first, 1);
  const heading = header?.cells.join('\t');
  return {
    title: titles > 0 && rows[0] ? filledCells(rows[0]).join(' ').replace(/^#+/, '').trim() : null,
    names: header?.cells ?? [],
    roles: header?.cells.map(roleOf) ?? [],
    body: rows.slice(header ? at + 1 : titles).filter(({ cells }) => cells.join('\t') !== heading),
  };
}

/** A lone word without the capital of a title. */
export function isPlainWord(row: Row): boolean {
  const text = filledCells(row).join('\t');
  return isLoneWord(text) && !/^\P{L}*\p{Lu}/u.test(text);
}

/** Whether the list plainly has words without meanings. A line that opens a block of pairs is more likely its title. */
export const lacksMeanings = (rows: Row[]): boolean =>
  !rows.some(isWide) || rows.some((row, at) => isPlainWord(row) && rows[at - 1]?.number === row.number - 1);

/** As `tableOf`, where words may lack their meanings: if others do, one in the first line is no title. */
export function tableOfWords(rows: Row[]): Table {
  const table = tableOf(rows);
  const isWord = table.names.length === 0 && !!rows[0] && isPlainWord(rows[0]) && lacksMeanings(rows);
  return isWord ? { ...table, title: null, body: rows } : table;
}
