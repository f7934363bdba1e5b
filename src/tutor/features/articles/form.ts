import { LEVELS, type Level } from '../../../language/levels.ts';
import { TOPICS, type TopicName } from '../../../language/tags/schema.ts';
import type { Option } from '../../core/prompt.ts';
import type { Turn } from '../../core/turn.ts';
import { plainText } from '../../core/wording/compose.ts';

export const ANY = 'any';

export const topicLabel = (turn: Turn, topic: TopicName): string => plainText(turn.t(`articles-topic-${topic}`));

export const topicOptions = (turn: Turn): Option[] =>
  TOPICS.map((value) => ({ label: topicLabel(turn, value), value }));

export function languageOptions(turn: Turn, likely: (string | null)[]): Option[] {
  const codes = new Set([...likely, 'en', 'es', 'fr', 'de'].flatMap((code) => code ?? []));
  return [...codes].map((value) => ({ label: turn.languageName(value), value }));
}

export const levelIn = (typed: string): Level | undefined =>
  LEVELS.find((level) => level === typed.trim().toUpperCase());

/** The option whose value or label she gave. */
export function pickedFrom(options: Option[], typed: string): string | undefined {
  const wanted = typed.trim().toLowerCase();
  return options.find(({ label, value }) => value.toLowerCase() === wanted || label.toLowerCase() === wanted)?.value;
}

export function languageIn({ services: { catalogue }, learner }: Turn, typed: string): string | undefined {
  return (catalogue.findCode(typed) ?? catalogue.find(typed, learner.native))?.code;
}
