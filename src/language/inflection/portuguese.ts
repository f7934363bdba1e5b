import { defineGrammar, formTable, paradigm, type Role, setOf, withEndings } from './grammar.ts';

const IRREGULAR = formTable(`
  ser sou és é somos são era eras éramos eram fui foste foi fomos foram seja sejam fosse for sendo sido,
  ir vou vais vai vamos vão ia ias íamos iam fui foste foi fomos foram vá indo ido,
  estar estou estás está estamos estão estava estávamos estavam estive esteve estivemos estiveram esteja estiver estando estado,
  ter tenho tens tem temos têm tinha tinhas tínhamos tinham tive teve tivemos tiveram tenha tenham tiver tendo tido,
  haver há havia houve haja, dar dou dás dá damos dão dava dei deu demos deram dê dando dado,
  ver vejo vês vê vemos veem via vi viu vimos viram veja vendo visto, ler leio lês lê lemos leem lia li leu leram leia lendo lido,
  vir venho vens vem vimos vêm vinha vim veio viemos vieram venha vindo, pôr ponho pões põe pomos põem pus pôs ponha posto`);

const ALSO = formTable(`fazer faço faz fiz fez fizemos fizeram faça façam farei fará faria feito feita fizer,
  dizer digo diz disse dissemos disseram diga direi diria dito, trazer trago traz trouxe trouxeram traga,
  poder posso pude pôde puderam possa puder, querer quer quis quiseram queira quiser, saber sei soube saiba,
  pedir peço peça, ouvir ouço ouça, dormir durmo durma, perder perco perca, sair saio sai saí saímos saía saído,
  preferir prefiro, sentir sinto, vestir visto, seguir sigo siga, abrir aberto aberta, escrever escrito escrita`);

const ENDINGS = {
  ar: 'o as a amos am ei aste ou ámos aram ava avas ávamos avam e es emos em asse assem ando ado ada ados adas',
  er: 'o es e emos em i este eu eram ia ias íamos iam a as amos am esse essem endo ido ida idos idas',
  ir: 'o es e imos em i iste iu iram ia ias íamos iam a as amos am isse issem indo ido ida idos idas',
};

const IRREGULAR_NOMINALS = formTable(`bom boa boas, mau má más, mês meses, meu minha minhas, teu tua tuas, seu sua suas,
  este esta estas, esse essa essas, aquele aquela aquelas, dois duas, um uma umas, algum alguma algumas`);

/** Nouns whose twin in -a is another word. */
const NO_FEMININE = setOf('caso porto prato bolo banco barco conto ponto bolso modo copo livro cargo trabalho como');

function verbForms(verb: string): string[] {
  if (!/[aeiô]r$/.test(verb)) return [];
  const stem = verb.slice(0, -2);
  const respelt = verb.endsWith('ar')
    ? withEndings(stem.replace(/c$/, 'qu').replace(/g$/, 'gu').replace(/ç$/, 'c'), 'ei e es emos em')
    : withEndings(stem.replace(/c$/, 'ç').replace(/g$/, 'j'), 'o a as amos am');
  return [
    ...(IRREGULAR.get(verb) ?? [...paradigm(verb, ENDINGS), ...respelt, ...(ALSO.get(verb) ?? [])]),
    ...withEndings(verb, 'ei ás á emos ão ia ias íamos iam em mos'),
  ];
}

function nominalForms(word: string, role: Role): string[] {
  const plurals = paradigm(word, {
    al: 'ais',
    el: 'éis eis',
    ol: 'óis',
    ul: 'uis',
    il: 'is eis',
    ês: 'eses',
    m: 'ns',
    r: 'res',
    z: 'zes',
    '': 's',
  });
  const nasal = word.endsWith('ão') ? withEndings(word.slice(0, -2), 'ões ães') : [];
  const hasFeminine = role !== 'noun' && !NO_FEMININE.has(word);
  return [
    ...plurals,
    ...nasal,
    ...(hasFeminine ? paradigm(word, { ês: 'esa esas', o: 'a as' }) : []),
    ...(IRREGULAR_NOMINALS.get(word) ?? []),
  ];
}

export const portuguese = defineGrammar({
  articles: setOf('o a os as um uma uns umas'),
  fixedOpening: /^(?:um pouco|o que|a gente|a pé)(?!\p{L})/u,
  lookalikes: setOf('para nada me bem pra'),
  formsOf: (word, role) => (role === 'verb' ? verbForms(word) : nominalForms(word, role)),
  basesOf: (word) => (/^d[oa]s?$/.test(word) ? ['de'] : /^n[oa]s?$/.test(word) ? ['em'] : []),
  variantsOf: ([head = '', second, ...rest]) => (second === 'se' && /[aei]r$/.test(head) ? [[head, ...rest]] : []),
  allowsGap: ({ after, words }) => after.endsWith('r') && /^(?:muit[oa]s?|sempre|mais)$/.test(words.join(' ')),
  rulesOutVerb: (word, previous = '') => /^(?:um|uma|do|da|na|em|de|meu|minha)$/.test(previous) && !word.endsWith('r'),
});
