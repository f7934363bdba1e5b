import { LEVELS, type Level } from '../../../../language/levels.ts';
import { withoutRepeatedQuestions } from '../../../../language/rephrasing.ts';
import { promptsTask } from '../../../../language/tasks/practice.ts';
import { folded, wordsIn } from '../../../../language/words.ts';
import { shuffled } from '../../../../support/random.ts';
import { mentionFailure } from '../../../core/guided.ts';
import type { Turn } from '../../../core/turn.ts';
import { formatMessage, plainText } from '../../../core/wording/compose.ts';
import { type Prompt, writingSchema } from '../../../memory/repeats.ts';
import { audienceOf, dueWords } from '../material.ts';

export const BUNDLED_TOPICS = ['daily', 'food', 'travel', 'work'] as const;
export type BundledTopic = (typeof BUNDLED_TOPICS)[number];
const BANDS = ['a', 'b', 'c'];
const PROMPTS_PER_BAND = [1, 2, 3];

/** Code compares a new question with this many, and the model is told of far fewer. */
const MAX_COMPARED = 1000;
const MAX_TOLD = 40;
const MAX_PROMPT_CHARACTERS = 400;

type Kind = 'write' | 'question';
type Earlier = Prompt & { topic: string | null };

/** The latest first. */
export async function askedBefore({ db, learner, study }: Turn, kind: Kind): Promise<Earlier[]> {
  const rows = await db.result.findMany({
    where: { learnerId: learner.id, language: study.language, kind, prompt: { not: null } },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    select: { assignment: true },
    take: MAX_COMPARED,
  });
  return rows.flatMap(({ assignment }) => {
    const asked = writingSchema.safeParse(assignment).data;
    return asked && asked.kind !== 'rewrite' ? [{ topic: null, ...asked }] : [];
  });
}

/** New prompts from the model. Null when it has none to give, which she is told if it failed. */
export async function modelPrompts(
  turn: Turn,
  kind: Kind,
  { topic, level }: { topic: string | null; level: Level },
  earlier: Earlier[],
): Promise<Prompt[] | null> {
  if (turn.guided) return null;
  const onTopic = earlier.filter((each) => each.topic === topic);
  const told = [...new Set([...onTopic, ...earlier].map(({ gist, text }) => gist ?? text))].slice(0, MAX_TOLD);
  const order = { topic, already_asked: told, words_to_draw_out: await dueWords(turn) };
  const outcome = turn.ask(promptsTask(kind, { ...audienceOf(turn), level }, order));
  if (!outcome.ok) {
    mentionFailure(turn, outcome.failure);
    return null;
  }
  const prompts = outcome.answer.prompts
    .filter((prompt) => Object.values(prompt).every(({ length }) => length <= MAX_PROMPT_CHARACTERS))
    .map(({ text, translation, gist }) => ({
      text: text.trim(),
      translation: translation.trim() || null,
      gist: gist.trim() || null,
    }));
  return withoutRepeatedQuestions(prompts, earlier, turn.study.language);
}

/** In the language that she is learning if that is bundled, and else in her own. */
function bundledPrompt(turn: Turn, id: string): Prompt {
  const { locales } = turn.services;
  const own = plainText(turn.t(id));
  const target = locales.bundleFor(turn.study.language);
  const gist = plainText(formatMessage(locales.fallback, id, {}));
  if (!target?.hasMessage(id)) return { text: own, translation: null, gist };
  return { text: plainText(formatMessage(target, id, {})), translation: own, gist };
}

/** The bundled prompts of her level that are new to her, or else those of the next level that has some. */
export function bundledPrompts(
  turn: Turn,
  groups: readonly (BundledTopic | 'write')[],
  level: Level,
  earlier: Prompt[],
): Prompt[] {
  const band = Math.floor(LEVELS.indexOf(level) / 2);
  for (const letter of [band, band - 1, band + 1].flatMap((at) => BANDS[at] ?? [])) {
    const ids = groups.flatMap((group) => PROMPTS_PER_BAND.map((number) => `prompt-${group}-${letter}${number}`));
    const prompts = shuffled(ids, turn.random).map((id) => bundledPrompt(turn, id));
    const fresh = withoutRepeatedQuestions(prompts, earlier, turn.study.language);
    if (fresh.length > 0) return fresh;
  }
  return [];
}

/** The bundled topic that shares a word with what she typed, in her own language or in a bundled one. */
export function bundledTopicOf(turn: Turn, typed: string): BundledTopic | undefined {
  const { locales } = turn.services;
  const keysOf = (text: string): string[] => wordsIn(folded(text), 'en').map((word) => word.text);
  const bundles = locales.languages.flatMap((language) => locales.bundleFor(language) ?? []);
  return BUNDLED_TOPICS.find((topic) => {
    const id = `prompt-topic-${topic}-words`;
    const names = [turn.t(id), ...bundles.map((bundle) => formatMessage(bundle, id, {}))].map(plainText);
    return keysOf([topic, ...names].join(' ')).some((key) => keysOf(typed).includes(key));
  });
}
