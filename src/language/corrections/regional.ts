import { baseLanguage } from '../codes.ts';
import { setOf } from '../inflection/grammar.ts';

interface Varieties {
  /** Groups of words for one thing, each the usual one somewhere. */
  words: string;
  /** Spellings, as a pattern and what it is in the other variety. */
  spellings: [RegExp, string][];
  /** Words that change with a noun's gender or sound, and so with the noun. */
  companions: ReadonlySet<string>;
}

const VARIETIES: Record<string, Varieties> = {
  en: {
    words: `flat apartment, lift elevator, lorry truck, holiday vacation, autumn fall, film movie, biscuit cookie,
      chips fries, sweets candy, petrol gas gasoline, rubbish trash garbage, trousers pants, pavement sidewalk,
      underground subway tube, football soccer, mum mom, maths math, shop store, queue line, bill check, cheque check,
      mobile cellphone, torch flashlight, jumper sweater, trainers sneakers, motorway highway freeway, nappy diaper,
      postman mailman, toilet restroom, takeaway takeout, aubergine eggplant, courgette zucchini, grey gray, tyre tire,
      programme program, pyjamas pajamas, aeroplane airplane, jewellery jewelry, aluminium aluminum, cosy cozy,
      practise practice, towards toward, whilst while, amongst among, ok okay, learnt learned, dreamt dreamed,
      burnt burned, spelt spelled, smelt smelled, spoilt spoiled, spilt spilled, gotten got`,
    spellings: [
      [/(?<=col|fav|flav|hon|hum|lab|neighb|behavi|harb|rum|od|vap|arm|endeav|sav)our/, 'or'],
      [/(?<=cent|theat|met|lit|fib)re(?=s?$)/, 'er'],
      [/(?<!advert|surpr|exerc|prom|superv|adv|rev|desp|disgu|compr|improv|prec)(?<=.{3}[iy])s(?=e|ing|ation)/, 'z'],
      [/(?<=travel|cancel|label|model|counsel|fuel)l(?=ed|ing|[eo]r)/, ''],
      [/(?<=defen|offen|licen)ce/, 'se'],
      [/(?<=log)ue(?=s?$)/, ''],
    ],
    companions: setOf('a an'),
  },
  es: {
    words: `coche carro auto, ordenador computadora computador, móvil celular, zumo jugo, patata papa, gafas lentes anteojos,
      piso departamento apartamento, autobús bus camión guagua colectivo ómnibus, camarero mesero mozo, camarera mesera,
      billete boleto pasaje, conducir manejar, conduzco manejo, aparcar estacionar parquear, nevera refrigerador heladera,
      piscina alberca pileta, bolígrafo pluma lapicero birome, melocotón durazno, fresa frutilla, plátano banana banano,
      aguacate palta, judía frijol poroto, tarta pastel torta, camiseta playera remera, chaqueta chamarra campera,
      coger tomar agarrar, cojo tomo, hablar platicar, alquilar rentar, enfadado enojado, enfadada enojada, aquí acá,
      allí allá, vídeo video, fútbol futbol, béisbol beisbol, sólo solo, quizá quizás, vosotros vosotras ustedes,
      tú vos, eres sos, tienes tenés, quieres querés, puedes podés, vienes venís, dices decís, piensas pensás,
      prefieres preferís, entiendes entendés, juegas jugás, vives vivís, hablas hablás, haces hacés, sabes sabés,
      llamas llamás, comes comés, trabajas trabajás, estudias estudiás, ven vení, di decí`,
    spellings: [],
    companions: setOf('el la los las un una unos unas este esta ese esa'),
  },
  pt: {
    words: `autocarro ônibus, comboio trem, telemóvel celular, sumo suco, frigorífico geladeira, gelado sorvete,
      facto fato, equipa equipe, desporto esporte, chávena xícara, ecrã tela, dezasseis dezesseis, dezanove dezenove`,
    spellings: [[/ô(?=[mn])/, 'ó']],
    companions: setOf('o a os as um uma'),
  },
  de: {
    words: 'samstag sonnabend, januar jänner, brötchen semmel, kartoffel erdapfel, fahrrad velo, sahne obers rahm',
    spellings: [[/ß/g, 'ss']],
    companions: setOf('der die das den dem ein eine einen einem einer'),
  },
  fr: { words: 'courriel mail, clé clef, portable cellulaire natel', spellings: [], companions: setOf('le la un une') },
};

const PLURAL_ENDINGS = ['', 's', 'es'];

/** Whether two runs of lower-case words are the same thing as it is said in two regions. */
export function areRegionalForms(from: readonly string[], to: readonly string[], language: string): boolean {
  const varieties = VARIETIES[baseLanguage(language)];
  if (!varieties || from.length !== to.length) return false;
  const [word, other] = [from.at(-1), to.at(-1)];
  if (!word || !other || word === other) return false;
  if (![...from.slice(0, -1), ...to.slice(0, -1)].every((before) => varieties.companions.has(before))) return false;

  const respelt = (text: string): string =>
    varieties.spellings.reduce((result, [pattern, spelling]) => result.replace(pattern, spelling), text);
  if (respelt(word) === respelt(other)) return true;
  return varieties.words.split(',').some((row) => {
    const group = [...setOf(row)];
    const has = (form: string): boolean => group.some((base) => PLURAL_ENDINGS.some((end) => base + end === form));
    const differInNumber = PLURAL_ENDINGS.some((end) => word + end === other || other + end === word);
    return !differInNumber && has(word) && has(other);
  });
}
