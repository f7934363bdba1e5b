import type { Prisma } from '../../../store/generated/client.ts';
import type { Identity } from '../../core/access-policy.ts';
import type { Action } from '../../core/action.ts';
import type { TutorContext } from '../../core/context.ts';
import { askAbout, type Place } from '../../core/places.ts';
import { admissionAt, savePasses, teachersAt } from './rights.ts';

/** The places of those classes that let their members in: on a bot that goes by invitation, while they have a teacher. */
async function admittingPlaces(
  context: TutorContext,
  platform: string,
  classes: Prisma.ClassWhereInput,
): Promise<Place[]> {
  if (context.services.access.mode !== 'invite') return [];
  const where = { class: classes, removedAt: null, chat: { platform } };
  const admitting = [];
  for (const place of await context.db.place.findMany({ where, include: { chat: true } }))
    if ((await teachersAt(context, place)).length > 0) admitting.push(place);
  return admitting;
}

/** Lets a stranger in if she is enrolled in a class, or is about to join one whose place the platform says she is in. */
export async function admitByClass(context: TutorContext, account: Identity, wanted: Action | null): Promise<boolean> {
  const { platform, userId } = account;
  let isMember = (await admittingPlaces(context, platform, { enrolments: { some: { userId } } })).length > 0;
  if (!isMember && wanted && 'command' in wanted && ['class-join', 'class-ask'].includes(wanted.command)) {
    const [place] = await admittingPlaces(context, platform, { id: Number(wanted.args) });
    const ask = async (): Promise<boolean | null | undefined> =>
      place && askAbout(context, place, (at, address) => at.hasMember(address, userId));
    isMember = place !== undefined && context.detour(`member ${place.id} ${userId}`, ask) === true;
  }
  if (isMember) await savePasses(context.db, [account], { admittedBy: 'class' });
  return isMember;
}

/** Whether the bot has to do with someone who is in a shared place. A class's own group or space vouches for her. */
export async function isWelcomeIn(context: TutorContext, place: Place, userId: string): Promise<boolean> {
  const { platform } = place.chat;
  const admission = await admissionAt(context, { platform, userId });
  if (admission !== 'stranger') return admission === 'in';
  const OR = [{ placeId: place.id }, { rooms: { some: { placeId: place.id } }, enrolments: { some: { userId } } }];
  return (await admittingPlaces(context, platform, { OR })).length > 0;
}
