import { defineGrammar, list, paradigm, type Role, withEndings } from './grammar.ts';

/** What is left after each run of prefixes that fits. A short rest is too often another word. */
function withoutPrefixes(word: string, prefixes: RegExp, article: RegExp): string[] {
  return [1, 2, 3, 4]
    .filter(
      (cut) => prefixes.test(word.slice(0, cut)) && word.length - cut >= (article.test(word.slice(0, cut)) ? 2 : 3),
    )
    .map((cut) => word.slice(cut));
}

const ARABIC_PRONOUNS = 'ي ك ه ها نا كم هم';

function arabicForms(word: string, role: Role): string[] {
  if (role === 'verb') {
    const root = /^ي.{2,}/.test(word) ? word.slice(1) : word.length === 3 ? word : undefined;
    if (!root) return [];
    return [
      ...list('ي ت ا ن').flatMap((person) => withEndings(person + root, '- ون ين وا')),
      ...withEndings(root, '- ت نا وا تم'),
    ];
  }
  const bare = /^ال.{3,}/.test(word) ? word.slice(2) : word;
  if (bare.length < 3) return [];
  const stem = bare.slice(0, -1);
  if (bare.endsWith('ة'))
    return [bare, ...withEndings(stem, 'ات تان تين'), ...withEndings(`${stem}ت`, ARABIC_PRONOUNS)];
  return withEndings(bare, `- ا ان ين ون ات ${ARABIC_PRONOUNS} ${role === 'noun' ? '' : 'ة'}`);
}

export const arabic = defineGrammar({
  formsOf: arabicForms,
  basesOf: (word) => withoutPrefixes(word, /^[وف]?(?:[بك]?ال|لل|[بكلس])?$/, /ال$|لل$|^و$/),
});

const HEBREW_FINALS = 'ךםןףץ';

/** Each final letter comes just before its ordinary form in Unicode. */
function joinHebrew(stem: string, endings: string): string[] {
  const open = stem.replace(/.$/, (last) =>
    HEBREW_FINALS.includes(last) ? String.fromCharCode(last.charCodeAt(0) + 1) : last,
  );
  return [stem, ...withEndings(open, endings)];
}

function hebrewForms(word: string, role: Role): string[] {
  if (role !== 'verb') {
    if (/[הת]$/.test(word)) return [...paradigm(word, { ה: 'ות ים ת תי', ת: 'ות' }), ...joinHebrew(word, 'ים י ו')];
    return joinHebrew(word, `ים ות י ו ך נו ${role === 'noun' ? '' : 'ה ת'}`);
  }
  const [, first, second, third] = /^ל(.)(.)ו(.)$/.exec(word) ?? [];
  const stem = word.slice(1);
  if (!word.startsWith('ל') || stem.length < 3) return [];
  const present = third ? `${first}ו${second}${third}` : `מ${stem.replace(/^ה/, '')}`;
  const past = third ? `${first}${second}${third}` : stem.replace(/^([^ה])/, '$1י');
  return [
    ...joinHebrew(present, 'ת ה ים ות'),
    ...joinHebrew(past, 'תי ת ה נו תם ו'),
    ...list('א ת י נ').map((person) => person + stem),
  ];
}

export const hebrew = defineGrammar({
  formsOf: hebrewForms,
  basesOf: (word) => withoutPrefixes(word, /^ו?(?:כ?ש)?(?:[בכל]|מ?ה?)$/, /ה$|^ו$/),
});
