import type { Dictionary } from '../../language/dictionary/dictionary.ts';
import type { TutorContext } from './context.ts';
import type { Turn } from './turn.ts';

/** Each of these may take a detour, the first time that this process reads a dictionary. */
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
