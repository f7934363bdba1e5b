import { baseLanguage } from '../codes.ts';
import { inCaseOf } from '../words.ts';
import { type Finding, withoutOverlaps } from './check.ts';
import { type Dictionary, type DictionaryFiles, loadDictionary } from './dictionaries.ts';
import { type Engine, proseOf } from './rules.ts';
import { findMisspellings, isForeign } from './spelling.ts';

export interface EngineRequest {
  text: string;
  language: string;
  dictionaries: DictionaryFiles[];
}

const engines = new Map<string, Promise<Engine>>();

const loadedDictionaries = new Map<string, Promise<Dictionary>>();

function dictionaryOf(files: DictionaryFiles[]): Promise<Dictionary> {
  const key = JSON.stringify(files);
  const loading = loadedDictionaries.get(key) ?? loadDictionary(files);
  loadedDictionaries.set(key, loading);
  return loading;
}

/** It needs no engine, and so none is loaded. A German noun is listed only with its capital. */
export async function knowsWord({ text, language, dictionaries }: EngineRequest): Promise<boolean> {
  const { knows } = await dictionaryOf(dictionaries);
  return knows(text) || (language === 'de' && knows(inCaseOf('A', text)));
}

async function loadEngine(language: string, dictionaries: DictionaryFiles[]): Promise<Engine> {
  const dictionary = await dictionaryOf(dictionaries);
  if (language === 'en') return (await import('./english/engine.ts')).loadEnglish(dictionary);
  if (language === 'es') return (await import('./spanish/engine.ts')).loadSpanish(dictionary);
  return { speller: dictionary };
}

/** Loads for seconds and keeps hundreds of megabytes, so it runs apart from the bot. */
export async function findFaults({ text, language, dictionaries }: EngineRequest): Promise<Finding[]> {
  const base = baseLanguage(language);
  const key = JSON.stringify([base, dictionaries]);
  const loading = engines.get(key) ?? loadEngine(base, dictionaries);
  engines.set(key, loading);
  const { speller, findGrammarFaults } = await loading;

  const prose = proseOf(text);
  if (isForeign(prose, base, speller)) return [];
  const findings = [...((await findGrammarFaults?.(prose)) ?? []), ...findMisspellings(prose, base, speller)];
  return withoutOverlaps(findings.filter(({ start, end, from }) => text.slice(start, end) === from));
}
