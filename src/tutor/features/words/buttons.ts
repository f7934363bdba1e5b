import { z } from 'zod';
import { type Action, run } from '../../core/action.ts';
import type { Running } from '../../core/activity.ts';
import type { Command } from '../../core/command.ts';
import { dropPrompt } from '../../core/prompt.ts';
import type { Turn } from '../../core/turn.ts';

/** A command that only a button or a prompt gives, with data in place of typed words. */
interface Button<Data> {
  action(turn: Turn, data: Data): Action;
  /** For a prompt: what she types next is added as `text`. */
  awaiting(turn: Turn, data: Omit<Data, 'text'>): { command: string; data: Record<string, unknown> };
  handledBy(handle: (turn: Turn, data: Data, running: Running | null) => void | Promise<void>): Command;
}

/** It stays good for as long as she is learning the language in which it was offered. Its name is stored with replies. */
function button<Data extends object>(name: string, schema: z.ZodType<Data>): Button<Data> {
  const stamped = z.object({ language: z.string() }).and(schema);
  return {
    action: ({ study: { language } }, data) => run(name, JSON.stringify({ ...data, language })),
    awaiting: ({ study: { language } }, data) => ({ command: name, data: { ...data, language } }),
    handledBy: (handle) => ({
      name,
      section: 'internal',
      lasting: true,
      run(turn, args, running) {
        const { data } = stamped.safeParse(JSON.parse(args));
        if (data?.language !== turn.study.language) return turn.reply.say(turn.t('old-button'));
        dropPrompt(turn);
        return handle(turn, data, running);
      },
    }),
  };
}

const listing = z.object({ search: z.string(), suspendedOnly: z.boolean(), page: z.int() });
export type Listing = z.infer<typeof listing>;
export const WHOLE_LIST: Listing = { search: '', suspendedOnly: false, page: 0 };

/** A card, and the page that she opened it from. */
const opened = z.object({ cardId: z.int(), from: listing });
export type Opened = z.infer<typeof opened>;

export const FIELDS = ['back', 'front', 'note'] as const;
const field = z.enum(FIELDS);

/** What she wants to know, and the sentence that she met it in. `explained` adds the model's examples. */
const query = z.object({
  text: z.string(),
  sentence: z.string().optional(),
  page: z.int().optional(),
  explained: z.boolean().optional(),
});
export type Query = z.infer<typeof query>;

export const LOOK_UP = button('word-look-up', query);
export const SENSE = button(
  'word-sense',
  z.object({ query: z.string(), sense: z.int(), sentence: z.string().optional() }),
);
/** With `asSpelt`, her card for the word without its article is another word's: "helado" is not "el helado". */
export const SAVE = button(
  'word-save',
  z.object({ word: z.string(), text: z.string(), note: z.string().nullable(), asSpelt: z.boolean().optional() }),
);
export const ASK_MEANING = button('word-ask-meaning', z.object({ word: z.string(), sentence: z.string().optional() }));

export const LIST = button('cards-list', listing);
export const SEARCH = button('cards-search', z.object({}));
export const OPEN = button('card-open', opened);
export const HISTORY = button('card-history', opened.extend({ page: z.int() }));
export const SUSPEND = button('card-suspend', opened.extend({ suspended: z.boolean() }));
export const DELETE = button('card-delete', opened.extend({ confirmed: z.boolean() }));
export const EDIT = button('card-edit', opened.extend({ field: field.optional() }));
export const REWRITE = button('card-rewrite', opened.extend({ field, text: z.string() }));

export const TRANSLATE = button('translate-as', z.object({ text: z.string(), intoTarget: z.boolean() }));
export const TRANSLATIONS = button('translations', z.object({ page: z.int() }));
export const REOPEN = button('translation-open', z.object({ id: z.int() }));
export const CLEAR = button('translations-clear', z.object({ confirmed: z.boolean() }));

export const KEEP = button('keep-as', z.object({ phrase: z.string(), text: z.string() }));
export const DRILL_COURSE = button('drill-course', z.object({ topicId: z.string() }));
