import { defineGrammar, formTable, paradigm, type Role, setOf, splitElision, withEndings } from './grammar.ts';

const FUTURE = 'ai as a ons ez ont ais ait ions iez aient';
const ON_PLURAL_STEM = 'ons ez ais ait ions iez aient ant';

/** Each verb with its stems for "nous" and for the future, then its other forms. Compounds follow: "apprendre". */
const IRREGULAR = formTable(`
  être ét ser suis es est sommes êtes sont été sois soit soyez soient fut, avoir av aur ai as a ont eu aie ait ayez ayant,
  aller all ir vais vas va vont aille allé allée allés allées, faire fais fer fais fait faites font fasse faite,
  pouvoir pouv pourr peux peut peuvent pu puisse, vouloir voul voudr veux veut veulent voulu veuillez,
  devoir dev devr dois doit doivent dû, savoir sav saur sais sait savent su sache, cevoir cev cevr çois çoit çoivent çu,
  voir voy verr vois voit voient vu vue vus, venir ven viendr viens vient viennent vienne venu venue venus,
  tenir ten tiendr tiens tient tiennent tenu, prendre pren prendr prends prend prennent prenne pris prise,
  mettre mett mettr mets met mettent mette mis mise, dire dis dir dis dit dites disent dise,
  boire buv boir bois boit boivent bu, croire croy croir crois croit croient cru, lire lis lir lis lit lisent lu,
  crire criv crir cris crit crivent crite, vivre viv vivr vis vit vivent vécu, suivre suiv suivr suis suit suivent suivi,
  naître naiss naîtr nais naît naissent né née nu, partir part partir pars part partent parti partie partis,
  sortir sort sortir sors sort sortent sorti sortie sortis, dormir dorm dormir dors dort dorment dormi,
  sentir sent sentir sens sent sentent senti, servir serv servir sers sert servent servi,
  courir cour courr cours court courent couru, ouvrir ouvr ouvrir ouvre ouvres ouvrent ouvert ouverte,
  offrir offr offrir offre offres offrent offert, uire uis uir uis uit uisent, valoir val vaudr vaux vaut valent valu,
  indre ign indr ins int ignent inte, falloir fall faudr faut fallu`);

const LISTED = formTable(`beau bel belle belles, nouveau nouvel nouvelle nouvelles, vieux vieil vieille vieilles,
  blanc blanche blanches, long longue longues, gros grosse grosses, gentil gentille gentilles, œil yeux, tout tous,
  public publique publiques, tel telle telles, ce cet cette ces, mon ma mes, ton ta tes, son sa ses`);

function verbForms(verb: string): string[] {
  const [root, [plural, future, ...others] = []] =
    [...IRREGULAR]
      .filter(([end]) => (end === 'aller' ? verb === end : verb.endsWith(end)))
      .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  if (root) {
    const prefix = verb.slice(0, -root.length);
    return [
      ...withEndings(prefix + plural, ON_PLURAL_STEM),
      ...withEndings(prefix + future, FUTURE),
      ...others.map((form) => prefix + form),
    ];
  }
  if (!verb.endsWith('er')) {
    const forms = paradigm(verb, {
      ir: 'is it issons issez issent issais issait issaient isse issant i ie ies',
      dre: 'ds d dons dez dent dais dait daient de dant du due dus',
    });
    return forms.length > 0 ? [...forms, ...withEndings(verb.replace(/e$/, ''), FUTURE)] : [];
  }
  const stem = verb.slice(0, -2);
  if (!/[aeiouyéèêâîôû]/.test(stem)) return [];
  const stressed = [
    stem,
    stem.replace(/[eé](?=[^aeiouéè]{1,2}$)/, 'è'),
    stem.replace(/e([lt])$/, 'e$1$1'),
    stem.replace(/y$/, 'i'),
  ];
  return [
    ...withEndings(stem, 'ez ions iez é ée és ées'),
    ...withEndings(stem.replace(/g$/, 'ge').replace(/c$/, 'ç'), 'ons ais ait aient ant a'),
    ...stressed.flatMap((base) => [...withEndings(base, 'e es ent'), ...withEndings(`${base}er`, FUTURE)]),
  ];
}

function nominalForms(word: string, role: Role): string[] {
  if (word.length < 3) return word === 'an' ? ['ans'] : [];
  const plurals = paradigm(word, { al: 'aux als', ail: 'aux ails', u: 'us ux', '': 's' });
  const feminine = paradigm(word, {
    eux: 'euse',
    eur: 'euse eure',
    er: 'ère',
    f: 've',
    el: 'elle',
    n: 'ne nne',
    e: '',
    '': 'e',
  });
  const hasFeminine = role !== 'noun' && !/^(?:port|cour|cours|mal|sal|vis|par|fil|pair|ter|mais|pas)$/.test(word);
  return [
    ...plurals,
    ...(hasFeminine ? feminine.flatMap((form) => [form, `${form}s`]) : []),
    ...(LISTED.get(word) ?? []),
  ];
}

export const french = defineGrammar({
  articles: setOf("le la les l' un une des"),
  verbMarkers: setOf("se s'"),
  fixedOpening: /^(?:un peu|s'il)\b/,
  placeholders: setOf('qn qqn qch qqch'),
  lookalikes: setOf('mais mois fois parce chez dans sans sous très vers base vente sorte france'),
  split: splitElision,
  formsOf: (word, role) => (role === 'verb' ? verbForms(word) : nominalForms(word, role)),
  basesOf(word) {
    if (word.endsWith("'")) return [`${word.slice(0, -1)}e`];
    return word === 'du' ? ['de'] : /^aux?$/.test(word) ? ['à'] : [];
  },
  allowsGap: ({ after, words }) =>
    /re?$/.test(after) && words.every((word) => /^(?:pas|très|plus|trop|toujours|jamais|tu|vous)$/.test(word)),
  rulesOutVerb: (word, previous = '') =>
    /^(?:un|une|des|du|au|mon|ma|mes|ton|ta|son|sa|cette)$/.test(previous) && !/(?:[ei]r|re)$/.test(word),
});
