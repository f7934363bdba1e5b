import { caseless, unitsIn, withoutAccents } from '../../content/text/words.ts';
import { plainText } from '../wording/compose.ts';
import { formatMessage } from '../wording/format.ts';
import type { Turn } from './turn.ts';

type Meaning =
  | 'hello'
  | 'go-on'
  | 'dont-know'
  | 'true'
  | 'false'
  | 'off'
  | 'on'
  | 'beginner'
  | 'elementary'
  | 'intermediate'
  | 'upper'
  | 'advanced'
  | 'fluent';

const keyOf = (text: string): string =>
  withoutAccents(
    unitsIn(caseless(text, 'en'))
      .map((unit) => unit.text)
      .join(' ')
      .replaceAll("'", ''),
  ) || text.trim();

/** Whether the whole text is one of the short ways of saying this, in her own language or in a bundled one. */
export function means(turn: Turn, text: string, meaning: Meaning): boolean {
  const { locales } = turn.services;
  const id = `says-${meaning}`;
  const bundles = locales.languages.flatMap((language) => locales.bundleFor(language) ?? []);
  const lists = [turn.t(id), ...bundles.map((bundle) => formatMessage(bundle, id, {}))];
  return lists.flatMap((list) => plainText(list).split(',')).some((way) => keyOf(way) === keyOf(text));
}
