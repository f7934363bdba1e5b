import { baseLanguage } from '../codes.ts';
import { setOf } from '../inflection/grammar.ts';
import { grammarOf } from '../inflection/grammars.ts';
import { folded, isUnspaced, wordsIn } from '../words.ts';

/** What an entry of a word list comes to, without its notation. */
export interface Notation {
  /** Each is a whole right answer. The first is the plainest. */
  ways: string[];
  /** Forms that it lists, which may follow an answer but are not one: "ging", "die Hunde". */
  forms: string[];
}

type Gender = 'm' | 'f' | 'n';

const MAX_WAYS = 48;
/** A longer text is prose. */
export const MAX_ENTRY_CHARACTERS = 200;

const ONE_WORD = /^(?:to |the )?\p{L}+$/iu;
const BRACKETS = /\s*(?:\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>|（[^（）]*）|【[^【】]*】)/u;
const ROMANCE = /^(?:es|pt|it|fr|ca|gl)$/;
const FEMININE =
  'as?|es?|[ei]?ssa|e?sa|o?ra|che|ue|[aio]?na|ola|da|ne|le|se|te|ve|[eè]re|[éè]e|ète|[e]?lle|e?nne|e?tte|[ei]ve|e?use|t?rice|t?riz|in|[cgtñmv]a|ã';
const IS_FEMININE = new RegExp(`^(?:${FEMININE})$`, 'u');
/** "amigo(a)", "amigo (-a)", "étudiant·e", "Lehrer*in". */
const MARKED_ENDING = new RegExp(String.raw`(?<=\p{L})(?:(?:\(-?|\s\(-)(${FEMININE})\)|[·*:](e|ne|in))(?!\p{L})`, 'gu');

/** A plural or another ending, as it stands after a comma: "-e", "¨-er", "-ä", "=e", "-". */
const ENDING = /^(?:(?:[-–—‐~¨"=]|\.\.(?!\.))[-–—‐~¨"=\s()/\p{L}]*|[äöü]u?(?:[-/ ]+e?r?)?)$/iu;
/** The masculine's own ending, which those of the feminine and the neuter replace: "dobry, -a, -e". */
const MASCULINE: Record<string, RegExp> = {
  ru: /[ыио]\u0301?й$/,
  uk: /[иі]\u0301?й$/,
  pl: /y$|(?<=[kg])i$/,
  cs: /ý$/,
  sk: /[ýy]$/,
  el: /[οό]ς$/,
  la: /us$/,
};
/** A German word that never stands without one of these is listed as a stem: "ander-". */
const GERMAN_STEM = { pattern: /^(\p{Ll}+)-$/u, endings: ['e', 'er', 'es', 'en', 'em'] };
const BARE_PLURAL = /^(?:e|n|en|er|s|nen|se)(?:\/-?\p{L}{1,3})?$/u;
const GRAMMAR_LABELS =
  'n?[mf]|n|nt|m/f|mf|[mf]?pl|sg|sing|masc|fem|neut|adj|adv|v|vb|vt|vi|prep|conj|pron|inv|irr|[мжс]|ср|мн|(?:не)?сов';
/** "chat m.", "Eltern Pl.", "helfen + Dat.". The letter in "10 a. m." is no label, nor is the capital in "vitamina F". */
const LABEL = new RegExp(
  String.raw`(?<!(?:^|\s)[ap]\.)(?:,?\s+(?:nur |o\. ?|ohne |kein )?(?:${GRAMMAR_LABELS}|Pl|Sg|(?<=,.{1,6})(?:Plural|Singular))(?:\.(?:[mf]\.?)?|(?=\s*(?:$|[,;]))))+(?=\s*(?:$|[,;]))|\s*\+\s*\p{L}{1,12}\.?(?=\s*(?:$|[,;]))`,
  'gu',
);
/** "warten auf A", "helfen Dat.". After a noun the letter is part of its name: "Vitamin D". */
const GERMAN_CASE = /(?<=(?:^|\s)\p{Ll}+) (?:A|D|G|Akk|Dat|Gen)\.?(?=\s*(?:$|[,;]))/gu;
const GENDER_LABEL = /(?:[\s,]\s*|[([{<])(?:n\.?\s?(?=[mf]))?(m|f|n|masc|fem|neut)\.?[)\]}>]?\s*(?:$|,)/u;

/** The definite article first. Before a vowel, French and Italian have "l'". */
const ARTICLES: Record<string, Partial<Record<Gender, string[]>>> = {
  de: { m: ['der'], f: ['die'], n: ['das'] },
  es: { m: ['el', 'un', 'los', 'unos'], f: ['la', 'una', 'las', 'unas'] },
  fr: { m: ['le', 'un'], f: ['la', 'une'] },
  it: { m: ['il', 'un', 'lo', 'uno'], f: ['la', 'una', 'la', 'una'] },
  pt: { m: ['o', 'um', 'os'], f: ['a', 'uma', 'as'] },
};

/** German textbooks give an article by its last letter: "r Tisch". */
const SHORT_ARTICLES: Record<string, string> = { r: 'der', e: 'die', s: 'das' };
const ARABIC_PLURAL = / \(?ج[.):]* .*$/u;

/** What a dictionary writes for whatever is said there, and the same in full. */
const PLACEHOLDERS: [short: string, full: string][] = [
  ["(?:sb|smb|s\\.o)\\.?['’]s", "someone's"],
  ['sth|smth|s\\.th', 'something'],
  ['sb|smb|s\\.o|so(?=\\.\\s)', 'someone'],
  ['sb|smb', 'somebody'],
  ['jdm|jmdm', 'jemandem'],
  ['jdn|jmdn', 'jemanden'],
  ['jds|jmds', 'jemandes'],
  ['jd|jmd', 'jemand'],
  ['etw', 'etwas'],
  ['qn|qqn', "quelqu'un"],
  ['qc|qch|qqch', 'quelque chose'],
  ['algn|alg', 'alguien'],
  ['qcn|qlcu', 'qualcuno'],
  ['qcs|qlco', 'qualcosa'],
];
const placeholderOf = (short: string): string => String.raw`(?<!\p{L})(?:${short})(?![\p{L}'’])\.?`;
const IN_FULL = PLACEHOLDERS.map(([short, full]) => [new RegExp(placeholderOf(short), 'gu'), full] as const);
const PLACEHOLDER = placeholderOf(PLACEHOLDERS.map(([short]) => short).join('|'));
const PLACEHOLDER_RUN = new RegExp(`${PLACEHOLDER}(?:\\s?/\\s?${PLACEHOLDER})*`, 'gu');

/**
 * What is said beside the rest of a phrase, with a comma between. Those of one row mean the same, so that they make a
 * list instead: "hi, hello". All languages are together, since a deck's card may be in any.
 */
const ASIDES = [
  'yes,yeah,si,oui,ja,sim,tak,evet,да,はい,ええ,うん,是,是的,对,네,예,نعم,כן',
  'no,non,nein,nao,nee,nej,hayir,нет,いいえ,いや,不,不是,아니요,لا,לא',
  'thanks,thank you,thanks a lot,gracias,muchas gracias,merci,merci beaucoup,danke,danke schon,vielen dank,grazie,grazie mille,obrigado,obrigada,bedankt,dank je,dank u,tack,takk,dziekuje,tesekkurler,спасибо,дякую,ευχαριστω,ありがとう,どうも,谢谢,謝謝,xiexie,감사합니다,شكرا,תודה',
  "please,por favor,s'il vous plait,s'il te plait,bitte,per favore,per piacere,alsjeblieft,alstublieft,prosze,lutfen,пожалуиста,どうぞ,お願いします",
  'hello,hi,hey,hola,salut,bonjour,hallo,ciao,salve,ola,oi,hej,czesc,merhaba,привет,здравствуите,こんにちは,你好,您好,喂,ni hao,nin hao,안녕하세요',
  'good morning,good afternoon,good evening,good night,buenos dias,buenas tardes,buenas noches,bonsoir,guten morgen,guten tag,guten abend,gute nacht,buongiorno,buonasera,bom dia,boa tarde,boa noite',
  'bye,goodbye,see you,see you later,see you soon,adios,chao,chau,hasta luego,hasta pronto,hasta la vista,nos vemos,au revoir,a bientot,a plus,tschuss,auf wiedersehen,bis bald,bis spater,arrivederci,a presto,tchau,adeus,ate logo,до свидания,さようなら,再见,再見,zaijian',
  "you're welcome,not at all,de nada,no hay de que,de rien,je vous en prie,gern geschehen,не за что,どういたしまして,不客气",
  'sorry,excuse me,perdon,perdona,perdone,disculpa,disculpe,lo siento,pardon,excusez-moi,entschuldigung,scusa,scusi,desculpe,извините,すみません,对不起,请问,duibuqi,qingwen',
  'oh,ah,ach,ay,oye,oiga,mira,pues,ok,okay,vale,de acuerdo,あ,ああ',
].map((row) => new Set(row.split(',')));

/** A clause starts with one of these, and a dictionary's entry does not. */
const CLAUSE_OPENERS =
  setOf(`i you he she we they it if when but and then the yo tu el ella me te si cuando cuanto pero y
  luego que como je j'ai c'est il nous vous moi quand mais et donc plus ich du er sie wir es wenn dass weil aber und wie was
  io se ma eu mas я ты мы если но что 我 你 他 她 我们 私 それ これ`);
const INFINITIVE: Record<string, RegExp> = {
  es: /^\S*[aeií]r(?:se)?(?:\s|$)/,
  pt: /^\S*[aeio]r(?:-se)?(?:\s|$)/,
  it: /^\S*[aei]r(?:e|si)(?:\s|$)/,
  fr: /^\S*(?:er|ir|re)(?:\s|$)/,
  de: /(?:^|\s)\p{Ll}+n$/u,
};

const tidy = (text: string): string => text.replace(/\s+/g, ' ').replace(/ ,/g, ',').trim();
const firstWord = (text: string): string => /^[^\s'’/]*['’]?/.exec(text)?.[0].toLowerCase().replace('’', "'") ?? '';
const hasArticle = (text: string, language: string): boolean => grammarOf(language).articles.has(firstWord(text));
const lastWord = (text: string): string => (text.split(' ').at(-1) ?? '').toLowerCase();

/** "rojo" with "a" is "roja", "trabajador" with "ra" is "trabajadora", and "heureux" with "euse" is "heureuse". */
function withEnding(word: string, ending: string, language: string): string {
  if (ending === 'in') return word.replace(/e$/, '') + ending;
  if (language === 'fr' && /^(?:[lnstu]?e|e?s)$/.test(ending)) return word.replace(/(?<=[eo]u)x$/, '') + ending;
  if (/^[ae]s?$/.test(ending)) {
    const stem = word.replace(/[oei]$|os$/, '').replace(/[áéíó](?=[ns]$)/, (vowel) => folded(vowel));
    return stem + ending;
  }
  if (ending === 's') return word + ending;
  if (ending === 'ã') return word.replace(/ão$/, ending);
  // A longer ending repeats the letter from which the forms differ, or the one before.
  const from = folded(word).lastIndexOf(folded(ending).charAt(0));
  if (from > 0 && from >= word.length - 4) return word.slice(0, from) + ending;
  return word.replace(/(?:eur|or|ore|[efox])$/, '') + ending;
}

/** "el niño" with "a" is "la niña". */
function feminineOf(entry: string, ending: string, language: string): string {
  const { m = [], f = [] } = ARTICLES[language] ?? {};
  const [first = '', ...rest] = entry.split(' ');
  const article = rest.length > 0 && !/^e?s$/.test(ending) ? f[m.indexOf(first.toLowerCase())] : undefined;
  return withEnding(article ? [article, ...rest].join(' ') : entry, ending, language);
}

/** "das Haus" with "¨-er" is "die Häuser". */
function germanPlural(entry: string, marks: string): string {
  const noun = entry.replace(/^\S+ /, '');
  const umlaut = (vowel: string): string => `${vowel.charAt(0)}\u0308${vowel.slice(1)}`.normalize('NFC');
  const stem = /[¨"=äöü]/i.test(marks) ? noun.replace(/(?:au|[aou])(?=[^aou]*$)/i, umlaut) : noun;
  return `die ${stem}${marks.replace(/[äöü]u?|\P{L}/giu, '')}`;
}

/** With each bracket left out or kept, the barest first: "(sich) freuen (auf)". */
function bracketChoices(text: string, depth = 0): string[] {
  const found = BRACKETS.exec(text);
  if (!found) return [text];
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const inside = found[0].replace(/\S(.*)\S/su, '$1').replace(/\s*\+.*/, '');
  // What a note lists is no answer, though it would be read as one outside its brackets.
  const kept = depth < 3 && !/[,;/、，；|]/.test(inside) ? bracketChoices(before + inside + after, depth + 1) : [];
  // In "die (E-)Mail" the bracket belongs to the word that follows.
  const space = /^\s/.test(found[0]) && /^\p{L}/u.test(after) ? ' ' : '';
  return [...bracketChoices(before + space + after, depth + 1), ...kept];
}

function placeholderChoices(text: string): string[] {
  const without = text.replace(PLACEHOLDER_RUN, '');
  if (without === text || !/\p{L}/u.test(without)) return [text];
  const spelt = (rules: typeof IN_FULL): string => rules.reduce((all, [short, full]) => all.replace(short, full), text);
  return [without, text, spelt(IN_FULL), spelt(IN_FULL.filter(([, full]) => full !== 'someone'))];
}

/** "el/la profesor/a", "ser/estar listo", "el coche/el carro". */
function slashChoices(text: string, language: string): string[] {
  if (!text.includes('/') || /\d\/\d/.test(text)) return [text];
  const { articles } = grammarOf(language);
  // After a short word, a syllable such as "sa" is a word too: "son/sa".
  const canTake = (first: string, ending: string): boolean => first.length > (/^[^aeiou]a$/.test(ending) ? 3 : 2);
  const isEnding = (part: string, first: string): boolean =>
    part.startsWith('-') ||
    (IS_FEMININE.test(part) && (canTake(first, part) || first === 'un') && !articles.has(part)) ||
    (/^[ao]s?$|^[rn]$/.test(part) && first.length > 2);
  let agree = false;
  const sites = text.split(' ').map((word) => {
    const [first = '', ...others] = word.split('/');
    agree ||= others.some((other) => isEnding(other, first));
    const formOf = (other: string): string =>
      /^-?[rn]$/.test(other) ? first + other.slice(-1) : withEnding(first, other.replace(/^-/, ''), language);
    return [first, ...others.map((other) => (isEnding(other, first) ? formOf(other) : other))];
  });
  const [lead = []] = sites;
  const leadsWithArticles = lead.length > 1 && lead.every((word) => articles.has(word.toLowerCase()));
  const nth = (at: number): string => sites.map((choices) => choices[at] ?? choices[0]).join(' ');
  const ending = /^[^/]+\/-?(\p{L}+)$/u.exec(text)?.[1];
  if (agree && ending && hasArticle(text, language)) return [nth(0), feminineOf(nth(0), ending, language)];
  // An article and an ending go together: "el profesor" and "la profesora", but not "el profesora".
  const inStep = Array.from({ length: Math.max(...sites.map(({ length }) => length)) }, (_, at) => nth(at));
  if (agree && language === 'de' && leadsWithArticles)
    return [...inStep, ...lead.map((word) => nth(1).replace(/\S+/, word))];
  if (agree || leadsWithArticles) return inStep;
  const wholes = text.split('/');
  return wholes.every((whole) => hasArticle(whole, language)) ? wholes : [...wholes, ...inStep];
}

/** Whether commas part several words that each answer, and not the pieces of one phrase. */
function isList(parts: string[], language: string, isWordAsked: boolean): boolean {
  const [first = '', ...others] = parts;
  // Each is a whole question, or each a whole exclamation.
  if (['?', '!'].some((mark) => parts.every((part) => part.endsWith(mark)))) return true;
  if (/[.!?¿¡。！？…]|\d$/.test(parts.join(' ').replace(PLACEHOLDER_RUN, '')) || new Set(parts).size < parts.length)
    return false;
  const { verbMarkers } = grammarOf(language);
  const lengths = parts.map((part) => wordsIn(part, language).length);
  const stem = folded(first).slice(0, Math.max(3, first.length - 2));
  if (others.every((part) => !part.includes(' ') && folded(part).startsWith(stem))) return true;

  const kinds = parts.map((part) => ASIDES.findIndex((row) => row.has(folded(part))));
  if (kinds.some((kind) => kind >= 0)) return new Set(kinds).size === 1;
  // No phrase of two parts translates one word. A capital before single words is then a spreadsheet's: "Coche, carro".
  if (isWordAsked && (/^\p{Ll}/u.test(first) || Math.max(...lengths) === 1)) return true;
  const isMarked = (part: string): boolean => hasArticle(part, language) || verbMarkers.has(firstWord(part));
  if (parts.every(isMarked)) return !/^the (?:more|less|sooner|bigger)$/i.test(first) && Math.max(...lengths) <= 5;
  const opensClause = (part: string, at: number): boolean =>
    lengths[at] !== 1 && !isMarked(part) && CLAUSE_OPENERS.has(folded(wordsIn(part, language)[0]?.text ?? ''));
  if (parts.some(opensClause)) return false;
  if (parts.every((part) => isMarked(part) || INFINITIVE[language]?.test(part))) return true;
  // A capital at the start alone is a sentence's, unless it is a German noun's.
  const isNounList = language === 'de' && others.every(isMarked);
  if (/^\p{Lu}/u.test(first) && others.some((part) => /^\p{Ll}/u.test(part)) && !isNounList) return false;
  // One word with a capital after a phrase is a name: "Mucho gusto, Ana".
  if (language !== 'de' && /^\p{Lu}\S* \p{Ll}/u.test(first) && /^\p{Lu}\S*$/u.test(others.join(' '))) return false;
  return Math.max(...lengths) <= 2 || (!isUnspaced(first) && verbMarkers.has(firstWord(first)));
}

/** Whether the later parts are a verb's principal parts or a noun's plural: "gehen, ging, ist gegangen". */
function areFormsOf(first: string, others: string[], language: string): boolean {
  const grammar = grammarOf(language);
  if (/^(?:ist|hat|ist\/hat|hat\/ist|heeft|is) \S/.test(others.at(-1) ?? '') && /^(?:de|nl)$/.test(language))
    return /\p{Ll}n$/u.test(first);
  const isNoun = hasArticle(first, language);
  const forms = grammar.formsOf(lastWord(first), isNoun ? 'noun' : 'verb');
  // Another gender is an answer too.
  if (ROMANCE.test(language) || others.some((other) => /in$/.test(other))) return false;
  const noun = folded(lastWord(first));
  const isPlural = (other: string): boolean =>
    language === 'de' &&
    isNoun &&
    /^(?:die )?\S+$/.test(other) &&
    folded(lastWord(other)).startsWith(noun.slice(0, Math.max(3, noun.length - 2))) &&
    lastWord(other).length <= noun.length + 3;
  return others.every(
    (other) =>
      forms.includes(lastWord(other).replace(/\/.*/, '')) || (others.length > 1 && other === first) || isPlural(other),
  );
}

/** An adjective's other genders, and the words that a German stem stands for. */
function inflectedForms(word: string, endings: string[], language: string): string[] {
  const stem = language === 'de' && GERMAN_STEM.pattern.exec(word)?.[1];
  if (stem) return GERMAN_STEM.endings.map((ending) => stem + ending);
  const masculine = MASCULINE[language];
  // A noun's entry has the genitive's ending there, which is no answer.
  if (!masculine?.test(word) || endings.length < 2 || !/^-(?:[aáаяηήαά]|а\u0301)/.test(endings[0] ?? '')) return [];
  return endings.map((ending) => word.replace(masculine, '') + ending.slice(1));
}

function commaChoices(text: string, language: string, isWordAsked: boolean): Notation {
  const [head = '', ...rest] = text.split(
    /\s*[,，、،]\s*|(?<=\p{L}) [-–—] (?=\p{L})|(?<=\p{L}) (?=[-–¨]+\p{L}{0,4}(?: -\p{L}{0,4})*$)/u,
  );
  const isEnding = (part: string): boolean =>
    part === '' ||
    (ENDING.test(part) && !/^[-–—] \p{L}{4}/u.test(part)) ||
    (language === 'de' && BARE_PLURAL.test(part)) ||
    (ROMANCE.test(language) && /^(?:as?|ra|na|euse|trice|e)$/.test(part));
  const { articles } = grammarOf(language);
  const article = rest.find((part) => articles.has(part) && !articles.has(head) && !isEnding(part));
  const endings = rest.filter(isEnding);
  const others = rest.filter((part) => !isEnding(part) && part !== article);
  const first = article ? `${article} ${head}` : head;
  if (others.length > 0) {
    const phrase = [first, ...others].join(', ');
    if (areFormsOf(first, others, language)) return { ways: [first], forms: others };
    return { ways: isList([first, ...others], language, isWordAsked) ? [first, ...others] : [phrase], forms: [] };
  }
  const letters = endings.map((ending) => ending.replace(/\P{L}/gu, '')).filter((ending) => IS_FEMININE.test(ending));
  const feminine = letters.filter((ending) => ROMANCE.test(language) || ending === 'in');
  return {
    ways: [
      first,
      ...feminine.map((ending) => feminineOf(first, ending, language)),
      ...inflectedForms(first, endings, language),
    ],
    forms: language === 'de' && endings.length > 0 ? [germanPlural(first, endings.join(''))] : [],
  };
}

/** A gender that the entry notes may be typed as an article: "le chat" for "chat m.". */
function withArticles(entry: string, noun: string, language: string): string[] {
  const gender = GENDER_LABEL.exec(entry)?.[1]?.charAt(0) as Gender | undefined;
  if (!gender || hasArticle(noun, language)) return [];
  const articles = ARTICLES[language]?.[gender] ?? [];
  const elided = /^(?:fr|it)$/.test(language) && /^[aeiouh]/.test(folded(noun)) ? [`l'${noun}`] : [];
  return [...articles.slice(0, language === 'it' ? 4 : 2).map((article) => `${article} ${noun}`), ...elided];
}

/** Reads an entry as a dictionary or a word list writes it. One without notation is its own only way. */
export function readNotation(entry: string, code: string, prompt = ''): Notation {
  const mayHaveNotation = (): boolean =>
    /[^\p{L}\p{M}\s]|\s\p{L}{1,5}$|^\p{L}{2,4}\s/u.test(entry) || ARABIC_PLURAL.test(entry);
  if (entry.length > MAX_ENTRY_CHARACTERS || !mayHaveNotation()) return { ways: [entry], forms: [] };
  const language = baseLanguage(code);
  const spelt =
    language === 'de' ? entry.replace(/^([res]) (?=\p{Lu})/u, (_, last) => `${SHORT_ARTICLES[last]} `) : entry;
  const marked = (language === 'de' ? spelt.replace(GERMAN_CASE, '') : spelt)
    .replace(/[\u2011\u2212]/g, '-')
    .replace(/;(?=\s*[-–¨])/g, ',')
    .replace(ARABIC_PLURAL, '')
    .replace(MARKED_ENDING, (_, inBrackets, bare) => `/-${inBrackets ?? bare}`);
  const read = bracketChoices(marked)
    .map((text) => tidy(text.replace(LABEL, '')))
    .flatMap((text) =>
      text
        .replace(/(?<=(?:^|\s)\p{L}{1,3}) \/ (?=\p{L}{1,3} )|\s\/\s?(?=-|[ae]$)/gu, '/')
        .split(/\s*[;；|／]\s*|\s\/\s?|\/\s/),
    )
    .flatMap(placeholderChoices)
    .map((text) => commaChoices(tidy(text), language, ONE_WORD.test(prompt)));
  const ways = read.flatMap(({ ways }) => ways).flatMap((way) => slashChoices(way, language));
  const all = [...ways, ...withArticles(entry, ways[0] ?? '', language)]
    .map(tidy)
    .filter((way) => /[\p{L}\p{N}]/u.test(way));
  return { ways: [...new Set(all)].slice(0, MAX_WAYS), forms: read.flatMap(({ forms }) => forms) };
}
