import type { Dictionary } from '../../language/dictionary/dictionary.ts';
import type { TutorContext } from './context.ts';
import type { Turn } from './turn.ts';

/** Opening a dictionary takes a detour the first time that this process reads it. */
type Context = Pick<TutorContext, 'db' | 'detour' | 'services'>;

/** Empty if the pair has none. */
export function dictionaryFor(
  { db, detour, services }: Context,
  language: string,
  native: string,
): Promise<Dictionary> {
  return services.dictionaries.open(db, language, native, detour);
}

/** From the language that she is learning into her own. */
export function dictionaryOf(turn: Turn): Promise<Dictionary> {
  return dictionaryFor(turn, turn.study.language, turn.learner.native);
}

/** For forms and lemmas only: its senses may be in any language. */
export function lemmaDictionaryOf({ db, detour, services }: Context, language: string): Promise<Dictionary> {
  return services.dictionaries.open(db, language, null, detour);
}

/** Whether the offline checker's spelling dictionary has this lower-case word. */
export function checkerKnows({ detour, services }: Context, word: string, language: string): boolean {
  return detour(JSON.stringify(['knows', language, word]), () => services.checker.knows(word, language));
}
