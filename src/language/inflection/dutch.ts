import { defineGrammar, formTable, list, setOf, withEndings } from './grammar.ts';

const PARTICLES = list('terug mee aan uit weg op af in');
const SEPARABLE = new RegExp(`^(${PARTICLES.join('|')})(.{3,}n)$`);

const IRREGULAR = formTable(`zijn ben bent is was waren geweest, hebben heeft had hadden gehad, zullen zal zou zouden,
  kunnen kan kon konden, mogen mag mocht, willen wou, moeten moest moesten, gaan ga gaat ging gingen gegaan,
  staan sta staat stond gestaan, doen doe doet deed deden gedaan, zien zie ziet zag zagen gezien, komen kom komt kwam kwamen,
  worden werd werden, zeggen zei zeiden, denken dacht dachten gedacht, weten wist wisten, geven gaf, nemen nam genomen,
  eten at gegeten, drinken dronk gedronken, kopen kocht gekocht, spreken sprak gesproken, krijgen kreeg gekregen,
  vinden vond gevonden, blijven bleef gebleven, schrijven schreef geschreven, lezen las, slapen sliep, lopen liep,
  kijken keek gekeken, zitten zat gezeten, liggen lag gelegen, brengen bracht gebracht, houden hou hield, laten liet`);

/** Spelling keeps a vowel's length as the syllable closes: "wonen" has "woon", and "zitten" has "zit". */
function closed(stem: string): string[] {
  const single = stem.replace(/([^aeiou])\1$/, '$1');
  const isWeakEnding = /[aeiou].*[^aeiou]e[lr]$/.test(stem) && !/^(?:be|ver|ge)[^aeiou]+e.$/.test(stem);
  const long = single === stem ? stem.replace(/(?<![aeiou])([aeou])([^aeiouwj])$/, '$1$1$2') : single;
  return [long, ...(isWeakEnding ? [stem] : [])].map((form) => form.replace(/v$/, 'f').replace(/z$/, 's'));
}

/** And as it opens: "boom" has "bomen", and "kat" has "katten". */
function opened(word: string): string[] {
  const short = word.replace(/([aeou])\1([^aeiou])$/, '$1$2');
  if (short === word && /(?<![aeiou])[aeiou][^aeiouwj]$/.test(word)) return [word + word.slice(-1), word];
  return [short, short.replace(/f$/, 'v').replace(/s$/, 'z')];
}

function conjugate(verb: string): string[] {
  const stems = /[^aeiou]en$/.test(verb) ? closed(verb.slice(0, -2)) : [];
  const regular = stems.flatMap((stem) => [
    ...withEndings(stem, '- t d te de ten den'),
    ...withEndings(`ge${stem}`, '- t d'),
  ]);
  return [...regular, ...(regular.length > 0 ? [`ge${verb}`] : []), ...(IRREGULAR.get(verb) ?? [])];
}

export const dutch = defineGrammar({
  articles: setOf('de het een'),
  verbMarkers: setOf('zich'),
  fixedOpening: /^een (?:beetje|paar)\b/,
  lookalikes: setOf('eens niets alleen anders maar waar daar voor heel veel meer weer'),
  formsOf(word, role) {
    if (word.length < 3) return [];
    if (role !== 'verb') {
      const endings = role === 'noun' ? 'en eren' : 'e en er ere';
      return [
        ...opened(word).flatMap((stem) => withEndings(stem, endings)),
        ...withEndings(word, "s 's je tje jes ste"),
      ];
    }
    const [, particle, root] = SEPARABLE.exec(word) ?? [];
    return [...conjugate(word), ...(root ? conjugate(root).map((form) => particle + form) : [])];
  },
  variantsOf([word = '', ...rest]) {
    const [, particle, root] = SEPARABLE.exec(word) ?? [];
    return particle && root && rest.length === 0 ? [[root, particle]] : [];
  },
  mayFollowDetached: (next) => next === undefined || next === 'en',
  allowsGap: ({ before }) => PARTICLES.includes(before),
});
