import { createRequire } from 'node:module';
import type * as Lindera from 'lindera-wasm-nodejs-ipadic';
import type { WordAt } from './words.ts';

type PartOfSpeech =
  | 'noun'
  | 'name'
  | 'pronoun'
  | 'numeral'
  | 'verb'
  | 'adjective'
  | 'adverb'
  | 'determiner'
  | 'conjunction'
  | 'particle'
  | 'interjection'
  | 'affix';

/** A word with its endings: 食べませんでした is one. */
export interface JapaneseWord extends WordAt {
  /** The dictionary form: 食べる. */
  lemma: string;
  /** Of `text`, in hiragana. Letters that the analyser cannot read stay as they are. */
  reading: string;
  /** Null for a word that the analyser lacks. */
  partOfSpeech: PartOfSpeech | null;
  /** A noun, verb, adjective or adverb with a meaning of its own. */
  isContent: boolean;
}

/** As Lindera gives it, with IPADIC's classes. A word that IPADIC lacks has the class "UNK" and no more. */
interface Morpheme {
  surface: string;
  byteStart: number;
  byteEnd: number;
  partOfSpeech: string;
  partOfSpeechSubcategory1?: string;
  baseForm?: string;
  reading?: string;
}

const CLASSES: Record<string, PartOfSpeech> = {
  名詞: 'noun',
  動詞: 'verb',
  形容詞: 'adjective',
  副詞: 'adverb',
  連体詞: 'determiner',
  接続詞: 'conjunction',
  助詞: 'particle',
  助動詞: 'particle',
  感動詞: 'interjection',
  フィラー: 'interjection',
  接頭詞: 'affix',
};
const NOUN_CLASSES: Record<string, PartOfSpeech> = {
  固有名詞: 'name',
  代名詞: 'pronoun',
  数: 'numeral',
  形容動詞語幹: 'adjective',
  接尾: 'affix',
};
const CONTENT: readonly (PartOfSpeech | null)[] = ['noun', 'verb', 'adjective', 'adverb'];
/** Particles that textbooks teach as forms of the verb. */
const ENDING_PARTICLES = /^(?:[てでば]|[ただ]り|ちゃ|じゃ|ながら)$/;
/** Auxiliaries that follow a finished verb, and are words of their own: 行くだろう. */
const FREE_AUXILIARIES = /^(?:だ|です|らしい|べし)$/;

/** The analyser's memory grows with its input and never shrinks, so it gets a sentence at a time. */
const SENTENCE = /[^。！？\n]{1,500}[。！？]?/gu;

let tokenizer: Lindera.Tokenizer | undefined;

function morphemesOf(sentence: string): Morpheme[] {
  if (!tokenizer) {
    // Loaded on first use, since it takes over 100 MB; with `require`, since the callers are synchronous.
    const lindera: typeof Lindera = createRequire(import.meta.url)('lindera-wasm-nodejs-ipadic');
    const builder = new lindera.TokenizerBuilder();
    builder.setDictionary('embedded://ipadic');
    builder.setMode('normal');
    tokenizer = builder.build();
  }
  return tokenizer.tokenize(sentence);
}

const inHiragana = (text: string): string =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));

const readingOf = ({ reading, surface }: Morpheme): string => inHiragana(reading ?? surface.normalize('NFKC'));

const isDependent = ({ partOfSpeechSubcategory1: kind = '' }: Morpheme): boolean => /^(?:非自立|接尾)$/.test(kind);

/** Whether a morpheme carries on the inflection of the one before it. */
function isEnding(morpheme: Morpheme, previous: Morpheme): boolean {
  const { partOfSpeech, partOfSpeechSubcategory1: kind, surface, baseForm = '' } = morpheme;
  const followsStem = /^(?:動詞|形容詞|助動詞)$/.test(previous.partOfSpeech);
  const followsTeForm = previous.partOfSpeechSubcategory1 === '接続助詞' && /^[てで]$/.test(previous.surface);
  if (partOfSpeech === '助動詞')
    return followsStem && (!FREE_AUXILIARIES.test(baseForm) || (previous.surface === 'ん' && surface === 'でし'));
  if (partOfSpeech === '助詞')
    return followsStem && /^(?:接続|並立)助詞$/.test(kind ?? '') && ENDING_PARTICLES.test(surface);
  if (partOfSpeech !== '動詞' && partOfSpeech !== '形容詞') return false;
  // Of the verbs that help another, only いる and the contracted ones are endings. ください and しまう are words to learn.
  if (kind === '非自立')
    return followsTeForm ? baseForm === 'いる' : followsStem && /^(?:[てで]る|ちゃう|じゃう)$/.test(baseForm);
  return followsStem && kind === '接尾';
}

function wordOf(morpheme: Morpheme, text: string, start: number): JapaneseWord {
  const { partOfSpeech: wordClass, partOfSpeechSubcategory1: kind = '', baseForm } = morpheme;
  const partOfSpeech = (wordClass === '名詞' ? NOUN_CLASSES[kind] : undefined) ?? CLASSES[wordClass] ?? null;
  const isUnknownWord = partOfSpeech === null && /^[\p{sc=Han}\p{scx=Katakana}]+$/u.test(text);
  return {
    text,
    start,
    end: start + text.length,
    lemma: baseForm ?? text.normalize('NFKC'),
    reading: readingOf(morpheme),
    partOfSpeech,
    isContent: isUnknownWord || (CONTENT.includes(partOfSpeech) && !isDependent(morpheme)),
  };
}

/** The words of a Japanese text, without its punctuation. */
export function analyseJapanese(text: string): JapaneseWord[] {
  const words: JapaneseWord[] = [];
  for (const { 0: sentence, index } of text.matchAll(SENTENCE)) {
    const bytes = Buffer.from(sentence);
    let end = index;
    let previous: Morpheme | undefined;
    for (const morpheme of morphemesOf(sentence)) {
      const start = end + bytes.toString('utf8', previous?.byteEnd ?? 0, morpheme.byteStart).length;
      end = start + morpheme.surface.length;
      const last = words.at(-1);
      if (previous && last?.end === start && isEnding(morpheme, previous))
        Object.assign(last, { text: text.slice(last.start, end), end, reading: last.reading + readingOf(morpheme) });
      else if (/[\p{L}\p{N}]/u.test(morpheme.surface)) words.push(wordOf(morpheme, text.slice(start, end), start));
      previous = morpheme;
    }
  }
  return words;
}
