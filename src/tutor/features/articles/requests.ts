import { z } from 'zod';
import { MAX_FILE_BYTES } from '../../../content/files/limits.ts';
import type { Line } from '../../../messages/reply.ts';
import { learnerAsOwner } from '../../../store/queue.ts';
import { DAY_MS } from '../../../support/clock.ts';
import { clipLine } from '../../../support/text.ts';
import { requestKey } from '../../core/command.ts';
import type { Turn } from '../../core/turn.ts';
import { compose } from '../../core/wording/compose.ts';
import { accountsOf } from '../access/rights.ts';
import { type Counter, countUp } from '../access/tally.ts';
import { FILE_TOO_LARGE, troubleLine } from './failures.ts';

const MAX_IMPORTS_A_DAY = 30;
const MAX_NAME_CHARACTERS = 300;
const IMPORTS: Counter = { name: 'imports', periodMs: DAY_MS };

export const IMPORT_JOB = 'import-sent';

export const fileSchema = z.object({
  name: z.string(),
  mime: z.string().nullable(),
  sizeBytes: z.number().nullable(),
  ref: z.string(),
});
const sentSchema = z.union([z.object({ url: z.string() }), z.object({ file: fileSchema })]);

export const requestSchema = z.object({
  sent: sentSchema,
  /** `read`: she said what it is for. */
  purpose: z.enum(['read', 'any']),
  learnerId: z.int(),
  language: z.string().nullable(),
  platform: z.string(),
  key: z.string(),
});
export type ImportRequest = z.infer<typeof requestSchema>;

/** Answers to several requests come in any order, so bad news says which link or file it is about. */
export const nameOfSent = (sent: ImportRequest['sent']): string =>
  clipLine('url' in sent ? sent.url : sent.file.name, MAX_NAME_CHARACTERS);

export function sayRefused(turn: Turn, name: string | undefined, reason: Line): void {
  turn.reply.say(name && compose('⚠️ ', { style: 'code', text: name }), reason);
}

/**
 * Counts a request, whatever comes of it. False, with the reason given, if it is one too many. It counts against each
 * of her accounts, so that neither `/link` nor `/forget` starts the count anew.
 */
export async function countImport(turn: Turn, name?: string): Promise<boolean> {
  let count = 0;
  for (const account of await accountsOf(turn.db, turn.learner.id))
    count = Math.max(count, await countUp(turn, IMPORTS, account));
  if (count > MAX_IMPORTS_A_DAY) sayRefused(turn, name, turn.t('reading-too-many', { limit: MAX_IMPORTS_A_DAY }));
  return count <= MAX_IMPORTS_A_DAY;
}

/** Queues her link or file. She hears of it again when it has been read. */
export async function requestImport(
  turn: Turn,
  sent: ImportRequest['sent'],
  purpose: ImportRequest['purpose'],
  language = turn.learner.target,
): Promise<void> {
  const { db, learner, reply } = turn;
  const name = nameOfSent(sent);
  if (!(await countImport(turn, name))) return;
  if ('file' in sent && (sent.file.sizeBytes ?? 0) > MAX_FILE_BYTES)
    return sayRefused(turn, name, troubleLine(turn, FILE_TOO_LARGE));

  const { platform } = turn.adapter;
  const data: ImportRequest = {
    sent,
    purpose,
    platform,
    learnerId: learner.id,
    language,
    key: requestKey(turn),
  };
  await turn.queues.addJob(db, { name: IMPORT_JOB, platform, owner: learnerAsOwner(learner.id), data });
  reply.say(turn.t('reading-importing'));
}
