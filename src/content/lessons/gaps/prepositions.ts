import { formTable, list } from '../../../language/inflection/grammar.ts';
import { dictionaryForm, englishRoot, spanishVerbs } from '../../../language/lexicon/dictionary-form.ts';
import type { Sentence } from '../../../language/sentences.ts';
import { type Gap, runsOn } from './gap.ts';

/** Each row: a word, the preposition that it takes, and others that learners put there and that cannot stand there. */
const GOVERNED: Record<string, ReadonlyMap<string, string[]>> = {
  en: formTable(`depend on of from at, rely on of at to, focus on of at to, concentrate on of to with, insist on of at to,
    based on of to for, interested in on of for, involved in of on to, succeed in of on to, participate in of to for,
    invest in of to at, believe in of on at, result in of to at, listen to of with from, belong to of for at,
    according to of with for, due to of with from, similar to of with from, refer to of on at, respond to of for at,
    contribute to of at from, married to of with from, access to with at on, consist of on from with,
    afraid of from with on, proud of from on with, aware of from on to, capable of to for on, full of from on to,
    instead of from to for, because of from to for, lack of from on to, accused of for on to, responsible for of on at,
    famous for of from to, wait for of to from, apply for of from on, search for of to from, reason for of on at,
    suffer from of to on, benefit from on at with, deal with of to at, associated with of on at,
    familiar with of on at, satisfied with of from to, cope with of to from, impact on to at from, effect on to at from,
    worried about of from to, care about of from on, look at of with from, ahead of from to on, part of from to at,
    thanks to of at with, compared with of at from, number of from to at, majority of from to at, kind of from to at`),
  es: formTable(`depender de en a con, consistir en de a con, confiar en de por con, insistir en de a por,
    participar en a para hacia, convertir en de con por, pensar en con a por, soñar con de a por, contar con de hacia desde,
    empezar a de hacia sin, comenzar a de hacia sin, aprender a hacia sobre entre, ayudar a de hacia sobre,
    asistir a de por sobre, pertenecer a de en con, obligar a de en con, volver a sobre entre contra, tratar de a por para,
    acabar de a hacia para, dejar de por hacia sin, disfrutar de a por para, carecer de a en con, además de a en con,
    después de a en con, antes de a en con, cerca de en con por, lejos de en con por, dentro de a con por,
    través de a en con, pesar de a en con, gracias a de en con, debido a de en con, capaz de a en por, lleno de a en para,
    partir de a en con, respecto a en con por, acerca de en con por`),
  fr: formTable(`dépendre de à sur en, participer à de en sur, appartenir à de en sur, essayer de à en sur,
    réussir à de sur par, grâce à de en sur, près de en sur par, loin de en sur par, afin de à pour en, lors de à en sur,
    capable de à pour en, permettre de en sur par`),
  it: formTable(`dipendere da di a su, partecipare a di da su, riuscire a di da su, cercare di a da su,
    cominciare a di su fra, iniziare a di su fra, grazie a di da su, invece di a da su, prima di a su con`),
  pt: formTable(`gostar de a em com, depender de a em com, precisar de a em com, pensar em de com por,
    acreditar em de com por, depois de a em com, antes de a em com, além de a em com, apesar de a em com`),
  de: formTable(`warten auf für an über, denken an auf für zu, teilnehmen an auf für zu, abhängig von aus an für,
    stolz auf von über an, verantwortlich für von über an, interesse an auf zu über`),
};

const WEEKDAY = /^(?:mon|tues|wednes|thurs|fri|satur|sun)day$/;
const MONTH_OR_YEAR =
  /^(?:january|february|march|april|june|july|august|september|october|november|december|19\d\d|20\d\d)$/;

function wrongForTime(preposition: string, next: string, isLast: boolean): string[] | undefined {
  if (preposition === 'on' && WEEKDAY.test(next)) return list('in at');
  return preposition === 'in' && MONTH_OR_YEAR.test(next) && isLast ? list('on at') : undefined;
}

function rootOf(word: string, language: string): string | undefined {
  if (language === 'en') return englishRoot(word);
  return language === 'es' ? spanishVerbs('es').get(word) : dictionaryForm(word, language, false);
}

export function prepositionGaps(sentence: Sentence, language: string): Gap[] {
  const table = GOVERNED[language];
  if (!table) return [];
  const prepositions = new Set([...table.values()].map(([right]) => right));
  return sentence.tokens.flatMap(({ key, text, start, end }, at): Gap[] => {
    const next = sentence.tokens[at + 1];
    if (!next || !prepositions.has(text.toLowerCase()) || !runsOn(sentence, at)) return [];
    const gap = { focus: 'prepositions', sentence, start, end } as const;
    const timely = language === 'en' && wrongForTime(key, next.key, !runsOn(sentence, at + 1));
    if (timely) return [{ ...gap, point: `${key} time`, wrong: timely }];
    const head = runsOn(sentence, at - 1) ? (sentence.tokens[at - 1]?.key ?? '') : '';
    const root = table.has(head) ? head : (rootOf(head, language) ?? head);
    const [right, ...wrong] = table.get(root) ?? [];
    return right === key ? [{ ...gap, point: `${root} ${key}`, wrong }] : [];
  });
}
