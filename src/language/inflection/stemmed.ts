import { createRequire } from 'node:module';
import { defineGrammar, type Grammar, list, setOf, splitElision } from './grammar.ts';

interface Snowball {
  newStemmer(algorithm: string): { stem(word: string): string };
}

/** Stems shorter than this are shared by unrelated words. */
const MIN_STEM_LETTERS = 3;

const SNOWBALL: Record<string, string> = {
  eu: 'basque',
  fi: 'finnish',
  ga: 'irish',
  hu: 'hungarian',
  hy: 'armenian',
  sl: 'slovene',
  ta: 'tamil',
};

const DANO_NORWEGIAN = 'e en et er ene erne ne a r t te de ede ere est este s';
const SERBO_CROATIAN = `a e i o u om em og oj ih im ima ama ovi ova ti ati iti eti am aš amo ate aju iš imo ite eš emo ete
  ao ala ali io ila ili`;

/** Endings of languages for which Snowball has no stemmer, or one that joins unrelated words or misses common forms. */
const ENDINGS: Record<string, string> = {
  sv: 'a e o n t r s en et an ar er or na arna erna orna ade at de te it are ast aste',
  da: DANO_NORWEGIAN,
  nb: DANO_NORWEGIAN,
  nn: DANO_NORWEGIAN,
  no: DANO_NORWEGIAN,
  pl: `a ą e ę i o u y em om ów ach ami owi ie iem ego emu ej ym ych ymi im ich ć ać eć ić yć ować am asz amy acie ają
    esz emy ecie isz imy icie ysz ymy uję ujesz uje ujemy ują ał ała ało ali ały ałem ałam ił iła ili iłem iłam ował owała`,
  cs: `a á e é ě i í o u ů y ý em ou ům ech ách ami ovi ého ému ým ých ích at it et ět ovat ám áš áme áte ají ím íš íme
    íte uji uju uje ujeme ují al ala ali il ila ili el ěl`,
  sk: 'a á e é i í o u ú y ý om ou ov och ách ami ého ému ej ým ých ať iť ieť ám áš áme áte ajú ím íš íme íte ia al ala ali il ila ili',
  hr: SERBO_CROATIAN,
  bs: SERBO_CROATIAN,
  sr: `${SERBO_CROATIAN} а е и о у ом ем ог ој их им има ама ти ати ити ам аш амо ате ају иш имо ите ао ала али ио ила или`,
  uk: `а я е є и і ї о у ю ь й ом ем ою ею ів ам ах ами ові ий ій ого ому их им ої ти ати ити іти аю аєш ає аємо аєте ають
    иш ить имо ите ять ав ала али ив ила или`,
  ca: `a e o s es os ar er re ir em eu en im iu ava aves aven ia ies ien at ada ats ades ut uda it ida ant ent int aré arà
    eixo eix eixen`,
  ro: 'a ă e i u ul ului ii ilor ele elor ei le lor uri urile ea ez ezi ează ăm ați at ăt em eți ut esc ești ește im iți it',
  bg: 'а я е и о ът ят та ата то ото ето те ите ия ият ове ам аш аме ате ат еш ем ете иш им ах их',
  el: 'ος ο ου οι ων ους α ας ες η ης ι ια ε ω εις ει ουμε ετε ουν ός ό ού οί ών ούς ά ές ή ής ί ιά ώ άω άς άει άμε άτε',
  hi: 'ा े ी ों ें ियाँ ियों ना ने ता ती ते कर िए ो ूँगा ेगा ेगी ेंगे या',
  fa: 'ها های ان ی م ید یم ند ن ه',
  id: 'nya ku mu lah kah',
  ms: 'nya ku mu lah kah',
  eo: 'j n jn i as is os us u',
};

const ARTICLES: Record<string, string> = {
  sv: 'en ett',
  da: 'en et',
  nb: 'en ei et',
  nn: 'ein ei eit',
  no: 'en ei et',
  hu: 'a az',
  eo: 'la',
  ca: "el la els les l' un una",
  el: 'ο η το οι τα',
  ro: 'un o',
  ga: 'an na',
};
const VERB_MARKERS: Record<string, string> = {
  sv: 'att',
  da: 'at',
  nb: 'å',
  nn: 'å',
  no: 'å',
  is: 'að',
  ro: 'a se',
};

function stemmerFor(language: string): (word: string) => string[] {
  const algorithm = SNOWBALL[language];
  if (algorithm) {
    // Loaded on first use, since it is nearly a megabyte; with `require`, since the caller is synchronous.
    const snowball: Snowball = createRequire(import.meta.url)('snowball-stemmers');
    const stemmer = snowball.newStemmer(algorithm);
    return (word) => [word, stemmer.stem(word)];
  }
  const endings = ['', ...list(ENDINGS[language] ?? '')];
  return (word) =>
    endings.filter((ending) => word.endsWith(ending)).map((ending) => word.slice(0, word.length - ending.length));
}

/** For a language without rules of its own: two words are one when they share a stem. */
export function stemmedGrammar(language: string): Grammar {
  const stemmer = stemmerFor(language);
  const stemsOf = (word: string): string[] =>
    stemmer(word)
      .filter((stem) => stem.length >= (language === 'hi' ? 2 : MIN_STEM_LETTERS))
      .map((stem) => `${stem}~`);
  return defineGrammar({
    articles: setOf(ARTICLES[language] ?? ''),
    verbMarkers: setOf(VERB_MARKERS[language] ?? ''),
    ...(language === 'ca' && { split: splitElision }),
    formsOf: stemsOf,
    basesOf: stemsOf,
  });
}
