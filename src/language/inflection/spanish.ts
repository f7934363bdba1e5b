import { defineGrammar, formTable, type Gap, list, paradigm, type Role, setOf } from './grammar.ts';
import { conjugate, isInfinitive } from './spanish-verbs.ts';

/** Stands in an entry for whichever reflexive pronoun the text has. */
const REFLEXIVE = '<reflexive>';
const REFLEXIVE_PRONOUNS = list('me te se nos os');

const INVARIABLE = setOf(
  'no yo lo de me te se ve pero como cómo cuando cero ocho cuatro luego esto eso sino hasta para ya',
);

/** Nouns for people and animals have a feminine. Other nouns in -o only seem to: "el puerto", "la puerta". */
const ANIMATE = new RegExp(
  `^(?:${list(`amigo hermano hijo abuelo tío primo sobrino nieto niño chico muchacho novio esposo vecino alumno maestro
    médico enfermero camarero mesero cocinero compañero ingeniero abogado cajero peluquero panadero extranjero pasajero
    viajero empleado secretario arquitecto dueño suegro cuñado invitado gato perro jefe cliente dependiente presidente
    señor doctor profesor director actor autor escritor pintor vendedor trabajador conductor jugador entrenador
    diseñador programador traductor .+ólogo .+ógrafo`).join('|')})$`,
);

/** An entry that gives no article may be an adjective. These are nouns, and the word in -a is another word. */
const NO_FEMININE = setOf(`caso puerto libro plato banco bolso barco cuento punto paso pelo peso suelo ramo rato palo
  modo mango marco cargo cuadro fruto huerto partido gorro bolo velo tiro río trabajo camino desayuno almuerzo baño
  cambio regalo gusto precio tiempo vino vaso piso dedo mano foto moto año centro pago juego sueño vuelo estudio uso
  grado plazo pato carro manzano naranjo cuarto seno hado coso tino meso ceno risco resto puesto saludo dibujo`);

const LISTED_FORMS = formTable(`bueno buen, malo mal, grande gran, primero primer, tercero tercer, uno un, alguno algún,
  ninguno ningún, ciento cien, este esta estos estas, ese esa esos esas, aquel aquella aquellos aquellas, joven jóvenes,
  examen exámenes, imagen imágenes, origen orígenes, orden órdenes, crimen crímenes,
  dios dioses, santo san, actor actriz actrices, país países, un una unos unas,
  español española españolas, cualquiera cualquier, gusta gustan, encanta encantan, cuesta cuestan, duele duelen`);

/** Far more often a word of their own than a verb's form. */
const HOMOGRAPHS = setOf(`para entre sobre nada una uno unas cerca fuera sal bajo medio mente casa casas cosa cosas
  libre libro libros tarde tardes parte partes viaje viajes vale sala vista calle calles pena`);

const DETERMINERS = setOf(`el un una unos unas mi mis tu tus su sus nuestro nuestra nuestros nuestras cada mucha muchos
  muchas otra buen buena a de en con sin por para`);
const OBJECT_PRONOUNS = setOf('me te se nos os le les lo');
const FILLERS = setOf(`yo tú él ella usted ustedes nosotros muy más menos tan mucho mucha muchos muchas tanto tanta poco
  poca bastante demasiado demasiada siempre también ya hoy un una unos unas el la los las`);

/** What comes between a reflexive pronoun and its verb: "me lo pongo", "se ha ido", "me voy a duchar". */
const AUXILIARIES = new Set([
  ...list('lo la los las le les me a que de'),
  ...list('haber estar ir querer poder tener deber soler acabar').flatMap(conjugate),
]);

/** The tilde of "ñ" and the dots of "ü" stay. */
function withoutStressMark(word: string): string {
  return word
    .normalize('NFD')
    .replace(/\u0301/g, '')
    .normalize('NFC');
}

function plurals(word: string): string[] {
  if (/[aeiouáéó]$/.test(word)) return [`${word}s`];
  if (/[íú]$/.test(word)) return [`${word}s`, `${word}es`];
  if (word.endsWith('z')) return [`${word.slice(0, -1)}ces`];
  if (/[áéíóú][ns]$/.test(word)) return [`${withoutStressMark(word)}es`];
  return /[aeiou].+s$/.test(word) ? [] : [`${word}es`, ...(/[lnrdsy]$/.test(word) ? [] : [`${word}s`])];
}

function feminine(word: string, role: Role): string[] {
  if (ANIMATE.test(word)) return [`${word.replace(/[oe]$/, '')}a`];
  if (role === 'noun' || (role === 'unknown' && NO_FEMININE.has(word))) return [];
  return paradigm(word, { o: 'a', és: 'esa', án: 'ana', ón: 'ona', dor: 'dora' });
}

function nominalForms(word: string, role: Role): string[] {
  if (INVARIABLE.has(word)) return [];
  const singulars = [word, ...feminine(word, role)];
  const ofPlural = paradigm(word, role === 'noun' ? { ones: 'ón', os: 'o', as: 'a' } : { otros: 'otras' });
  return [...singulars, ...singulars.flatMap(plurals), ...ofPlural, ...(LISTED_FORMS.get(word) ?? [])];
}

function reflexiveBase(word: string): string | undefined {
  return word.endsWith('se') && isInfinitive(word.slice(0, -2)) ? word.slice(0, -2) : undefined;
}

/** A form with pronouns attached is known by its host: "dámelo" by "da+", and "siéntate" also by "sienta+se". */
function verbForms(word: string): string[] {
  const base = reflexiveBase(word);
  const verb = base ?? word;
  if (!isInfinitive(verb)) return [];
  const forms = conjugate(verb);
  // "dime" is from decir, never from the past of dar.
  const hosts = [
    verb,
    ...forms.filter((form) => verb !== 'dar' || form !== 'di'),
    ...(verb === 'ir' && base ? ['ve'] : []),
  ].map(withoutStressMark);
  return base ? hosts.map((host) => `${host}+se`) : [...forms, ...hosts.map((host) => `${host}+`)];
}

/** Without the accent that attaching brings, most such words are something else: "tómate", but "tomate". */
function hostsOf(word: string): string[] {
  const patterns = [/^(.+?)(me|te|se|nos|os|les?)(?:l[oae]s?)?$/, /^(.+)()l[oa]s?$/, /^(.+)(os)$/];
  return patterns.flatMap((pattern) => {
    const [, host, pronoun = ''] = pattern.exec(word) ?? [];
    if (!host) return [];
    const isShortOrder = /^(?:di|da|de|haz|pon|ten|ven)$/.test(host) && pronoun !== 'os';
    if (!(/[áéíóú]|[aei]r$/.test(host) || isShortOrder || word === 'vete')) return [];
    const plain = withoutStressMark(host).replace(/mo$/, pronoun === 'nos' ? 'mos' : 'mo');
    return [`${plain}+`, ...(REFLEXIVE_PRONOUNS.includes(pronoun) ? [`${plain}+se`] : [])];
  });
}

function rulesOutNoun(word: string, previous = ''): boolean {
  if (previous === 'yo') return word.endsWith('o');
  if (previous === 'tú') return /[ae]s$/.test(word);
  return OBJECT_PRONOUNS.has(previous) || (/^(?:él|ella)$/.test(previous) && word.endsWith('a'));
}

function rulesOutVerb(word: string, previous = ''): boolean {
  if (/[aeií]r(?:me|te|se|nos|os|les?)?(?:l[oa]s?)?$/.test(word)) return false;
  if (HOMOGRAPHS.has(word)) return !rulesOutNoun(word, previous);
  // These three are pronouns too, "la quiero", so they count as articles only where the word agrees with them.
  return DETERMINERS.has(previous) || /^(?:la .+a|las .+[ae]s|los .+(?<!m)os)$/.test(`${previous} ${word}`);
}

function allowsGap({ after, words }: Gap): boolean {
  if (after === REFLEXIVE) return words.length <= 3 && words.every((word) => AUXILIARIES.has(word));
  const isFiller = words.every((word) => FILLERS.has(word)) || words.join(' ') === 'un poco de';
  return isFiller && words.length <= 3 && isInfinitive(reflexiveBase(after) ?? after);
}

export const spanish = defineGrammar({
  articles: setOf('el la los las un una unos unas'),
  fixedOpening: /^(?:un poco|un momento|una vez|la una)\b/,
  split: (word) => (word === 'del' || word === 'al' ? [word.slice(0, -1), 'el'] : [word]),
  lookalikes: setOf('antes bebés papá mamá'),
  formsOf(word, role) {
    if (word === REFLEXIVE) return REFLEXIVE_PRONOUNS;
    return role === 'verb' ? verbForms(word) : nominalForms(word, role);
  },
  basesOf: hostsOf,
  variantsOf([head = '', ...rest]) {
    const base = reflexiveBase(head);
    if (base) return [[REFLEXIVE, base, ...rest]];
    return isInfinitive(head) && rest.length > 1 && /^una?$/.test(rest[0] ?? '') ? [[head, ...rest.slice(1)]] : [];
  },
  allowsGap,
  rulesOutVerb,
  rulesOutNoun,
});
