import { LEVELS, type Level } from '../../../language/levels.ts';
import { TOPICS, type TopicName } from '../../../language/tags/schema.ts';
import { move } from '../../core/action.ts';
import { inRows } from '../../core/draft.ts';
import type { Turn } from '../../core/turn.ts';
import { plainText } from '../../core/wording/compose.ts';

export interface Option {
  label: string;
  /** What she could have typed. */
  value: string;
}

export const ANY = 'any';

export const option = (turn: Turn, id: string, value: string): Option => ({ label: plainText(turn.t(id)), value });

export const plainOptions = (values: readonly string[]): Option[] => values.map((value) => ({ label: value, value }));

export const topicLabel = (turn: Turn, topic: TopicName): string => plainText(turn.t(`articles-topic-${topic}`));

export const topicOptions = (turn: Turn): Option[] =>
  TOPICS.map((value) => ({ label: topicLabel(turn, value), value }));

export function languageOptions(turn: Turn, likely: (string | null)[]): Option[] {
  const codes = new Set([...likely, 'en', 'es', 'fr', 'de'].flatMap((code) => code ?? []));
  return [...codes].map((value) => ({ label: turn.languageName(value), value }));
}

/** Offers the options as moves of the activity under way, with whatever else below them. */
export function offerOptions(turn: Turn, options: Option[], ...below: Option[]): void {
  const choices = options.map(({ label, value }) => ({ label, action: move(value) }));
  turn.reply.offer(
    ...inRows(choices),
    below.map(({ label, value }) => ({ label, action: move(value) })),
  );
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
