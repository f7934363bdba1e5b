import { defineGrammar, formTable, paradigm, type Role, setOf, withEndings } from './grammar.ts';

const IRREGULAR =
  formTable(`быть есть буду будешь будет будем будете будут, мочь могу можешь может можем можете могут мог
  могла могли, хотеть хочу хочешь хочет, идти иду идешь идет идем идете идут иди идите шел шла шли,
  есть ем ешь ест едим едите едят ел ела ели, ехать еду едешь едет едем едете едут, дать дам дашь даст дадим дадите дадут дай
  дайте, жить живу живешь живет живем живете живут, пить пью пьешь пьет пьем пьете пьют, взять возьму возьмет возьми,
  брать беру берешь берет, звать зову зовет зовут, понять пойму поймет, ждать жду ждешь ждет ждем ждут`);

const IRREGULAR_NOMINALS =
  formTable(`человек люди людей людям, ребенок дети детей детям, друг друзья друзей, мать матери,
  дочь дочери, время времени, имя имени, день дня дне дни дней днем, год лет, мой моя мое мои моего моей моем мою моих`);

/** The last consonant of a stem changes in some forms: вижу, люблю, пишу. */
const MUTATIONS: Record<string, string> = {
  ст: 'щ',
  д: 'ж',
  з: 'ж',
  с: 'ш',
  т: 'ч',
  к: 'ч',
  б: 'бл',
  в: 'вл',
  п: 'пл',
  м: 'мл',
};

function conjugate(verb: string): string[] {
  if (!verb.endsWith('ть')) return [];
  const past = withEndings(verb.slice(0, -2), 'л ла ло ли');
  const stem = verb.slice(0, -3);
  if (stem.length < 2) return past;
  const mutated = stem.replace(/ст$|[дзсткбвпм]$/, (last) => MUTATIONS[last] ?? last);
  if (/[ое]вать$/.test(verb)) return [...past, ...withEndings(verb.slice(0, -5), 'ую уешь ует уем уете уют уй уйте')];
  return [
    ...past,
    ...withEndings(verb.replace(/(?:(?<=[дт]а)ва)?ть$/, ''), 'ю ешь ет ем ете ют й йте'),
    ...(/[иежчш]а?ть$/.test(verb)
      ? [...withEndings(stem, 'ишь ит им ите ят ат и'), ...withEndings(mutated, 'у ю')]
      : []),
    ...(/[сзк]ать$/.test(verb) ? withEndings(mutated, 'у ешь ет ем ете ут и ите') : []),
  ];
}

function verbForms(word: string): string[] {
  const verb = word.replace(/ся$/, '');
  const forms = [...(verb === 'есть' ? [] : conjugate(verb)), ...(IRREGULAR.get(verb) ?? [])];
  return verb === word ? forms : forms.map((form) => form + (/[аеиоую]$/.test(form) ? 'сь' : 'ся'));
}

const HARD_ADJECTIVE = 'ая ое ые ие ого ому ым им ом ой ую ых их ыми ими';

function nominalForms(word: string, role: Role): string[] {
  // A vowel drops out of many stems: подарок, подарка.
  const fleeting = /..[ое][кц]$/.test(word)
    ? withEndings(word.slice(0, -2) + word.slice(-1), 'а у ом е и ы ов ам ах')
    : [];
  const declined = paradigm(word, {
    ый: HARD_ADJECTIVE,
    ий: `${HARD_ADJECTIVE} яя ее его ему ем ей юю ия ию ии`,
    ой: `${HARD_ADJECTIVE} оя ои ою оем оей`,
    ка: 'ки ке ку кой ок ек кам ками ках',
    а: 'ы и е у ой ей ам ами ах -',
    я: 'и е ю ей ь й ям ями ях',
    // Most words in о that are not said to be nouns are adverbs.
    о: role === 'noun' ? 'а у ом е ам ами ах -' : 'а у ом ам ами ах',
    е: 'я ю ем и й ей ям ями ях',
    ь: 'я ю ем е и ью ей ям ями ях',
    й: 'я ю ем е и ев ям ями ях',
    '': 'а у ом ем е ы и ов ей ам ами ах',
  });
  return word.length < 3 ? [] : [...declined, ...fleeting, ...(IRREGULAR_NOMINALS.get(word) ?? [])];
}

export const russian = defineGrammar({
  lookalikes: setOf('потом потому после тоже уже меня'),
  formsOf: (word, role) => (role === 'verb' ? verbForms(word) : nominalForms(word, role)),
});
