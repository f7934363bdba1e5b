import { z } from 'zod';
import { bold, italic, type Line } from '../../../messages/reply.ts';
import type { Note } from '../../../store/generated/client.ts';
import { type Action, run } from '../../core/action.ts';
import type { Command } from '../../core/command.ts';
import { inRows } from '../../core/draft.ts';
import type { Feature } from '../../core/feature.ts';
import { zoneOf } from '../../core/local-time.ts';
import { hers, nextChoice, type Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { notesOf } from '../../memory/notes.ts';
import { forgetSummary } from '../conversation/shown-words.ts';

const NOTES_A_PAGE = 8;

const pressSchema = z.discriminatedUnion('do', [
  z.object({ do: z.enum(['show', 'choose']), page: z.int() }),
  z.object({ do: z.literal('delete'), page: z.int(), id: z.int() }),
  z.object({ do: z.enum(['confirm', 'delete-all']) }),
]);

const press = (what: z.infer<typeof pressSchema>): Action => run('note', JSON.stringify(what));

function noteLine({ learner, wordingLanguage }: Turn, { subject, text, notedAt }: Note): Line {
  const format = new Intl.DateTimeFormat([wordingLanguage, 'en'], { dateStyle: 'medium', timeZone: zoneOf(learner) });
  const date = italic(`(${format.format(notedAt)})`);
  return text ? compose('📌 ', bold(subject), ': ', text, ' ', date) : compose('❤️ ', bold(subject), ' ', date);
}

async function pageOf(turn: Turn, wanted: number): Promise<{ notes: Note[]; page: number; pages: number }> {
  const all = await notesOf(turn);
  const pages = Math.ceil(all.length / NOTES_A_PAGE);
  const page = Math.max(1, Math.min(wanted, pages));
  return { notes: all.slice((page - 1) * NOTES_A_PAGE, page * NOTES_A_PAGE), page, pages };
}

async function show(turn: Turn, wanted: number): Promise<void> {
  const { notes, page, pages } = await pageOf(turn, wanted);
  if (notes.length === 0) return turn.reply.say(turn.t(turn.services.model ? 'notes-none' : 'notes-none-guided'));
  turn.reply.say(turn.t('notes-title', { page, pages }), ...notes.map((note) => noteLine(turn, note)));
  turn.reply.offer(
    [nextChoice(turn), page < pages && turn.choice('button-notes-older', press({ do: 'show', page: page + 1 }))],
    [
      turn.choice('button-notes-delete-one', press({ do: 'choose', page })),
      turn.choice('button-notes-delete-all', press({ do: 'confirm' })),
    ],
  );
}

async function choose(turn: Turn, wanted: number): Promise<void> {
  const { notes, page } = await pageOf(turn, wanted);
  turn.reply.say(turn.t('notes-which'));
  turn.reply.offer(
    [turn.choice('button-notes-keep', press({ do: 'show', page }))],
    ...inRows(notes.map(({ id, subject }) => ({ label: `🗑 ${subject}`, action: press({ do: 'delete', page, id }) }))),
  );
}

function confirm(turn: Turn): void {
  turn.reply.say(turn.t('notes-confirm', { language: turn.languageName(turn.study.language) }));
  turn.reply.offer([
    turn.choice('button-notes-keep', run('notes')),
    turn.choice('button-notes-delete-all', press({ do: 'delete-all' })),
  ]);
}

async function remove(turn: Turn, id?: number): Promise<void> {
  const { count } = await turn.db.note.deleteMany({ where: { ...hers(turn), id } });
  forgetSummary(turn);
  turn.reply.say(turn.t('notes-deleted', { count }));
}

const notesCommand: Command = { name: 'notes', section: 'setup', run: (turn) => show(turn, 1) };

/** Behind the buttons of `/notes`. */
const noteCommand: Command = {
  name: 'note',
  section: 'internal',
  async run(turn, args) {
    const pressed = pressSchema.parse(JSON.parse(args));
    switch (pressed.do) {
      case 'show':
        return show(turn, pressed.page);
      case 'choose':
        return choose(turn, pressed.page);
      case 'confirm':
        return confirm(turn);
      case 'delete-all':
        return remove(turn);
      case 'delete':
        await remove(turn, pressed.id);
        return show(turn, pressed.page);
    }
  },
};

export const notesFeature: Feature = { commands: [notesCommand, noteCommand] };
