import { z } from 'zod';
import { bold } from '../../../../messages/reply.ts';
import { findMaterial } from '../../../../pipeline/item.ts';
import { defineButton } from '../../../core/command.ts';
import { findPlace } from '../../../core/places.ts';
import { troubleLine, troubleSchema } from '../failures.ts';
import { factsLine, titleLine } from '../views.ts';
import { showPanel } from './panel.ts';
import { nameOf } from './places.ts';
import { proposePost } from './review.ts';
import { findNow } from './schedule.ts';

const noticeSchema = z.object({
  placeId: z.int(),
  /** Worded by `articles-notice-<what>`. */
  what: z.enum([
    'source-down',
    'unreadable',
    'off-level',
    'unfit',
    'nothing-new',
    'not-administrator',
    'not-teacher',
    'removed',
  ]),
  trouble: troubleSchema.nullish(),
  willRetry: z.boolean().optional(),
  materialId: z.int().optional(),
});
export type Notice = Omit<z.infer<typeof noticeSchema>, 'placeId'>;

/** Tells the teacher, in her own chat, why her channel got no article. */
export const notice = defineButton(
  'articles-notice',
  noticeSchema,
  async (turn, { placeId, what, trouble, willRetry, materialId }) => {
    const place = await findPlace(turn.db, placeId);
    if (!place) return;
    const material = materialId ? await findMaterial(turn.db, materialId) : null;
    turn.reply.say(
      turn.t(`articles-notice-${what}`, { place: bold(nameOf(turn, place)) }),
      trouble && troubleLine(turn, trouble),
      willRetry && turn.t('articles-will-retry'),
    );
    if (material) turn.reply.say(titleLine(material), factsLine(turn, material));
    if (['not-administrator', 'not-teacher', 'removed'].includes(what)) return;
    turn.reply.offer([
      material
        ? turn.choice('button-post-anyway', proposePost.with({ placeId, materialId: material.id }))
        : turn.choice('button-look-again', findNow.with({ placeId })),
      turn.choice('button-articles-settings', showPanel.with({ placeId })),
    ]);
  },
);
