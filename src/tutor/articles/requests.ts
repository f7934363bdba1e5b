import { z } from 'zod';
import { MAX_FILE_BYTES } from '../../content/files/limits.ts';
import { DAY_MS, later } from '../../support/clock.ts';
import type { Turn } from '../core/turn.ts';
import { requestKey } from './button.ts';
import { FILE_TOO_LARGE, troubleLine } from './failures.ts';

const MAX_IMPORTS_A_DAY = 30;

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

/** The address, if the text is one and nothing else. */
export function linkIn(text: string): string | null {
  const link = /^<?((?:https?:\/\/|www\.)[^\s<>]+)>?$/i.exec(text)?.[1];
  return link ? link.replace(/^www\./i, 'https://$&') : null;
}

/** Queues her link or file. She hears of it again when it has been read. */
export async function requestImport(
  turn: Turn,
  sent: ImportRequest['sent'],
  purpose: ImportRequest['purpose'],
  language = turn.learner.target,
): Promise<void> {
  const { db, learner, reply } = turn;
  if ('file' in sent && (sent.file.sizeBytes ?? 0) > MAX_FILE_BYTES)
    return reply.say(troubleLine(turn, FILE_TOO_LARGE));
  const recent = await db.material.count({
    where: { ownerId: learner.id, createdAt: { gt: later(turn.now, -DAY_MS) } },
  });
  if (recent >= MAX_IMPORTS_A_DAY) return reply.say(turn.t('reading-too-many', { limit: MAX_IMPORTS_A_DAY }));

  const { platform } = turn.adapter;
  const data: ImportRequest = {
    sent,
    purpose,
    platform,
    learnerId: learner.id,
    language,
    key: requestKey(turn),
  };
  await turn.queues.addJob(db, { name: IMPORT_JOB, platform, data });
  reply.say(turn.t('reading-importing'));
}
