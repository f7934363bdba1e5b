import { defineGrammar, formTable, paradigm, type Role, setOf, splitElision, withEndings } from './grammar.ts';

const FUTURE = 'ò ai à emo ete anno ei esti ebbe emmo este ebbero';

const IRREGULAR = formTable(`
  essere sono sei è siamo siete ero eri era eravamo eravate erano sia siano fu furono fosse fossi stato stata stati,
  avere ho hai ha abbiamo hanno abbia abbiano ebbe, andare vado vai va vanno vada vadano,
  fare faccio fai fa facciamo fate fanno faccia facevo facevi faceva facevano facendo fatto fatta fatti fatte fece,
  dire dico dici dice diciamo dite dicono dica dicevo diceva dicendo detto detta disse,
  stare sto stai sta stiamo state stanno stia, dare do dai dà diamo date danno dia dato dava dando,
  venire vengo vieni viene vengono venga venuto venuta venuti, tenere tengo tieni tiene tengono tenga,
  volere voglio vuoi vuole vogliamo vogliono voglia, potere posso puoi può possiamo possono possa,
  dovere devo devi deve dobbiamo devono debba, sapere so sai sa sappiamo sanno sappia, uscire esco esci esce escono esca,
  bere bevo bevi beve beviamo bevete bevono beva bevuto bevendo, piacere piaccio piacciono piaciuto piaciuta,
  rimanere rimango rimangono rimasto rimasta, scegliere scelgo scegli scelgono scelto, salire salgo salgono,
  sedere siedo siedi siede siedono, morire muoio muori muore morto morta, prendere preso presa, mettere messo messa,
  vedere visto vista, leggere letto, scrivere scritto scritta, aprire aperto aperta, chiudere chiuso chiusa,
  chiedere chiesto, rispondere risposto, vivere vissuto, nascere nato nata, perdere perso, conoscere conosciuto,
  decidere deciso, vincere vinto, correre corso, rompere rotto, spendere speso, scendere sceso, offrire offerto,
  succedere successo, riuscire riesco riesci riesce riescono`);

const FUTURE_STEMS = formTable(`essere sar, avere avr, andare andr, fare far, stare star, dare dar, venire verr,
  tenere terr, volere vorr, potere potr, dovere dovr, sapere sapr, bere berr, vedere vedr, vivere vivr`);

const ENDINGS = {
  are: 'o i a iamo ate ano ino avo avi ava avamo avate avano ato ata ati ando ò arono asse',
  ere: 'o i e iamo ete ono a ano evo evi eva evamo evate evano uto uta uti ute endo esse',
  ire: 'o i e iamo ite ono a ano isco isci isce iscono isca ivo ivi iva ivamo ivate ivano ito ita iti endo ì isse',
};

const IRREGULAR_NOMINALS =
  formTable(`uomo uomini, uovo uova, ora ore, zio zii, zia zie, mio mia miei mie, tuo tua tuoi tue,
  suo sua suoi sue, quello quella quelle quelli quel quei quegli, bello bella belle belli bel bei begli`);

/** Nouns whose twin in -a is another word. */
const NO_FEMININE = setOf('caso porto pasto foglio banco colpo modo mostro pianto testo collo torto posto panno corso');

function verbForms(word: string): string[] {
  const verb = word.replace(/rsi$/, 're');
  if (!/[aei]re$/.test(verb)) return [];
  const isFirstClass = verb.endsWith('are');
  const regular = verb === 'essere' ? [] : paradigm(verb, ENDINGS);
  const spelt = regular.map((form) =>
    isFirstClass ? form.replace(/([cg])(?=i(?:amo|no)?$)/, '$1h').replace('ii', 'i') : form,
  );
  const ruledFuture = verb
    .replace(/([cg])are$/, '$1her')
    .replace(/([cg])iare$/, '$1er')
    .replace(/are$/, 'er')
    .replace(/e$/, '');
  return [
    verb,
    ...spelt,
    ...(IRREGULAR.get(verb) ?? []),
    ...withEndings(FUTURE_STEMS.get(verb)?.[0] ?? ruledFuture, FUTURE),
    ...withEndings(verb.slice(0, -1), '- mi ti si ci vi lo la li le ne gli'),
  ];
}

function nominalForms(word: string, role: Role): string[] {
  const plurals = paradigm(word, {
    ca: 'che',
    ga: 'ghe',
    cia: 'ce cie',
    gia: 'ge gie',
    ista: 'isti iste',
    ema: 'emi',
    a: 'e',
    io: 'i ii',
    co: 'chi ci',
    go: 'ghi gi',
    o: 'i',
    e: 'i',
  });
  const hasFeminine = role !== 'noun' && !NO_FEMININE.has(word);
  const feminine = hasFeminine ? paradigm(word, { co: 'ca che', go: 'ga ghe', o: 'a e' }) : [];
  return IRREGULAR_NOMINALS.get(word) ?? (word.length > 3 ? [...plurals, ...feminine] : []);
}

export const italian = defineGrammar({
  articles: setOf("il lo la i gli le l' un uno una un'"),
  fixedOpening: /^un po\b/,
  lookalikes: setOf('cosa cose fino fine capo colpa dove sola solo volta come'),
  split: splitElision,
  formsOf: (word, role) => (role === 'verb' ? verbForms(word) : nominalForms(word, role)),
  basesOf: (word) =>
    word.endsWith("'")
      ? withEndings(word.slice(0, -1), 'a e i o')
      : /^(?:(d)e|(a))l(?:l[aeo])?$/.test(word)
        ? [word.startsWith('d') ? 'di' : 'a']
        : [],
  allowsGap: ({ after, words }) => /re$/.test(after) && /^(?:molt[aoie]|tant[aoie]|sempre|più)$/.test(words.join(' ')),
  rulesOutVerb: (word, previous = '') =>
    /^(?:il|i|un|una|del|della|al|alla|nel|nella)$/.test(previous) && !word.endsWith('re'),
});
