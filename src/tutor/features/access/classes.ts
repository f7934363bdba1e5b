import type { Prisma } from '../../../store/generated/client.ts';
import type { Identity } from '../../core/access-policy.ts';
import type { Action } from '../../core/action.ts';
import type { Desk } from '../../core/context.ts';
import { askAbout, type Place } from '../../core/places.ts';
import { admissionAt, savePasses, teachersAt } from './rights.ts';

/** The places of those classes that let their members in: on a bot that goes by invitation, while they have a teacher. */
async function admittingPlaces(desk: Desk, platform: string, classes: Prisma.ClassWhereInput): Promise<Place[]> {
  if (desk.services.access.mode !== 'invite') return [];
  const where = { class: classes, removedAt: null, chat: { platform } };
  const admitting = [];
  for (const place of await desk.db.place.findMany({ where, include: { chat: true } }))
    if ((await teachersAt(desk, place)).length > 0) admitting.push(place);
  return admitting;
}

/** Lets a stranger in if she is enrolled in a class, or is about to join one whose place the platform says she is in. */
export async function admitByClass(desk: Desk, account: Identity, wanted: Action | null): Promise<boolean> {
  const { platform, userId } = account;
  let isMember = (await admittingPlaces(desk, platform, { enrolments: { some: { userId } } })).length > 0;
  if (!isMember && wanted && 'command' in wanted && ['class-join', 'class-ask'].includes(wanted.command)) {
    const [place] = await admittingPlaces(desk, platform, { id: Number(wanted.args) });
    const ask = async (): Promise<boolean | null | undefined> =>
      place && askAbout(desk, place, (at, address) => at.hasMember(address, userId));
    isMember = place !== undefined && desk.detour(`member ${place.id} ${userId}`, ask) === true;
  }
  if (isMember) await savePasses(desk.db, [account], { admittedBy: 'class' });
  return isMember;
}

/** Whether the bot has to do with someone who is in a shared place. A class's own group or space vouches for her. */
export async function isWelcomeIn(desk: Desk, place: Place, userId: string): Promise<boolean> {
  const { platform } = place.chat;
  const admission = await admissionAt(desk, { platform, userId });
  if (admission !== 'stranger') return admission === 'in';
  const OR = [{ placeId: place.id }, { rooms: { some: { placeId: place.id } }, enrolments: { some: { userId } } }];
  return (await admittingPlaces(desk, platform, { OR })).length > 0;
}
