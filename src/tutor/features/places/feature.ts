import { bold } from '../../../messages/reply.ts';
import { buttonCommand, type Command } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { openChatJob } from '../../core/internal-events.ts';
import { findPlace, mayManage } from '../../core/places.ts';
import { requireTeacher } from '../access/rights.ts';

/** Asks whoever has added the bot to a place what it is to do there. */
function addedCommand(features: () => Feature[]): Command {
  return buttonCommand('place-added', async (turn, placeId) => {
    const place = await findPlace(turn.db, Number(placeId));
    if (!place) return;
    const title = place.title ? bold(place.title) : turn.t('place-untitled');
    if (!(await mayManage(turn, turn.learner.id, place))) return turn.reply.say(turn.t('place-not-yours', { title }));
    if (!(await requireTeacher(turn))) return;
    const uses = [];
    for (const { usesFor } of features()) uses.push(...((await usesFor?.(turn, place)) ?? []));
    if (uses.length === 0) return;
    turn.reply.say(turn.t('place-added', { title }));
    turn.reply.offer(...uses.map((use) => [use]));
  });
}

export function placesFeature(features: () => Feature[]): Feature {
  return { commands: [addedCommand(features)], jobs: [openChatJob] };
}
