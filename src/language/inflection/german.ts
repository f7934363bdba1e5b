import { defineGrammar, formTable, list, type Role, setOf, withEndings } from './grammar.ts';

const SEPARABLE =
  /^(zurück|zusammen|kennen|fern|statt|teil|weiter|nach|auf|aus|ein|mit|vor|weg|los|hin|her|ab|an|um|zu)(.{3,}n)$/;
const INSEPARABLE = /^(be|ver|er|ent|ge|emp|über|unter|zer)(.{3,}n)$/;

const IRREGULAR = formTable(`sein bin bist ist sind seid war warst waren wart gewesen wäre wären sei,
  haben hast hat hatte hattest hatten hätte hätten, werden wirst wird wurde wurden geworden würde würden,
  können kann kannst konnte konnten könnte könnten, müssen muss musst musste mussten, wollen will willst,
  dürfen darf darfst durfte, mögen mag magst mochte möchte möchtest möchten, wissen weiß weißt wusste gewusst,
  tun tue tust tut tat getan, bringen brachte brachten gebracht, denken dachte dachten gedacht, kennen kannte gekannt`);

/** The stems of "er" in the present and in the past, and the participle without "ge". */
const STRONG =
  formTable(`gehen geh ging gangen, kommen komm kam kommen, stehen steh stand standen, sehen sieh sah sehen,
  essen iss aß gessen, trinken trink trank trunken, geben gib gab geben, nehmen nimm nahm nommen, lesen lies las lesen,
  sprechen sprich sprach sprochen, fahren fähr fuhr fahren, schlafen schläf schlief schlafen, laufen läuf lief laufen,
  helfen hilf half holfen, treffen triff traf troffen, finden find fand funden, bleiben bleib blieb blieben,
  schreiben schreib schrieb schrieben, heißen heiß hieß heißen, tragen träg trug tragen, fallen fäll fiel fallen,
  fangen fäng fing fangen, rufen ruf rief rufen, liegen lieg lag legen, sitzen sitz saß sessen, ziehen zieh zog zogen,
  fliegen flieg flog flogen, lassen läss ließ lassen, halten hält hielt halten, waschen wäsch wusch waschen,
  steigen steig stieg stiegen, singen sing sang sungen, schwimmen schwimm schwamm schwommen, laden läd lud laden,
  gessen giss gaß gessen, ginnen ginn gann gonnen, lieren lier lor loren, fehlen fiehl fahl fohlen`);

function participles(verb: string): string[] {
  const strong = STRONG.get(verb)?.[2];
  return strong ? [strong] : withEndings(verb.replace(/e?n$/, ''), 't et');
}

function conjugate(verb: string): string[] {
  if (verb === 'sein' || verb === 'tun') return IRREGULAR.get(verb) ?? [];
  if (!/e[lr]?n$/.test(verb)) return [];
  const [, prefix = '', root = verb] = (STRONG.has(verb) ? null : INSEPARABLE.exec(verb)) ?? [];
  const [present, past] = STRONG.get(root) ?? [];
  return [
    ...withEndings(verb.replace(/e?n$/, ''), 'e st t est et te test ten tet ete eten'),
    ...participles(root).map((form) => (prefix || 'ge') + form),
    ...(present ? [...withEndings(prefix + present, '- st t'), ...withEndings(prefix + past, '- st en t')] : []),
    ...(IRREGULAR.get(verb) ?? []),
  ];
}

function verbForms(verb: string): string[] {
  const [, particle, root] = SEPARABLE.exec(verb) ?? [];
  const joined = particle && root ? [`zu${root}`, ...conjugate(root)].map((form) => particle + form) : [];
  return [...conjugate(verb), ...joined];
}

function withUmlaut(word: string): string {
  return word
    .replace(/(au|[aou])(?=[^aeiouäöü]*(?:e[lrn])?$)/, (vowel) => `${vowel[0]}\u0308${vowel.slice(1)}`)
    .normalize('NFC');
}

function nominalForms(word: string, role: Role): string[] {
  if (word.length < 3) return [];
  const umlaut = withUmlaut(word);
  if (word.endsWith('e')) return withEndings(word, role === 'noun' ? 'n s' : 'n s r m');
  const declined = [...withEndings(word, 'e en er es s n ern'), ...withEndings(umlaut, 'e en er ern')];
  if (role === 'noun')
    return [
      ...declined,
      ...(/e[lrn]$/.test(word) ? withEndings(umlaut, '- n') : []),
      ...withEndings(word, 'in innen nen se'),
    ];
  const compared = [word, umlaut].flatMap((stem) => withEndings(stem, 'ere eren ste sten esten'));
  return [...declined, `${word}em`, ...compared, ...(word === 'gut' ? list('besser beste besten') : [])];
}

export const german = defineGrammar({
  articles: setOf('der die das ein eine'),
  verbMarkers: setOf('sich'),
  fixedOpening: /^(?:ein (?:bisschen|paar|wenig)|das ist)\b/,
  placeholders: setOf('jdn jdm jmdn jmdm etw'),
  lookalikes: setOf('nichts etwas sicher dann mann'),
  formsOf: (word, role) => (role === 'verb' ? verbForms(word) : nominalForms(word, role)),
  /** The verb that ends an entry comes first in a sentence: "Hunger haben" as "habe Hunger". */
  variantsOf(words) {
    const verb = words.at(-1) ?? '';
    if (words.length > 1)
      return /[a-zäöü]{2}en$|^sein$/.test(verb) && !/^guten?$/.test(words[0] ?? '')
        ? [[verb, ...words.slice(0, -1)]]
        : [];
    const [, particle, root] = SEPARABLE.exec(verb) ?? [];
    return particle && root ? [[root, particle]] : [];
  },
  mayFollowDetached: (next) => next === undefined || next === 'und' || next === 'oder',
  allowsGap: ({ after, next }) =>
    /(?:e[lr]?|sei)n$/.test(after) && !/^(?:guten|vielen)$/.test(after) && /^(?:und|oder|)$/.test(next ?? ''),
});
