import type { Action, Choice } from '../../../core/action.ts';
import { findPlace, mayManage, type Place, placesManagedBy } from '../../../core/places.ts';
import type { Turn } from '../../../core/turn.ts';
import { plainText } from '../../../core/wording/compose.ts';
import { mayTeach, requireTeacher } from '../../access/rights.ts';
import { labelOf } from '../views.ts';

export const nameOf = (turn: Turn, { title }: Place): string => title || plainText(turn.t('place-untitled'));

/** Nobody reads a space: it only holds rooms. */
export const isReadable = ({ kind }: Place): boolean => kind !== 'space';

export async function herPlaces(turn: Turn): Promise<Place[]> {
  if (!(await mayTeach(turn, turn.learner.id))) return [];
  return (await placesManagedBy(turn, turn.learner.id)).filter(isReadable);
}

/** The place, if she may teach and administers it at this moment. Otherwise she is told so. */
export async function managedPlace(turn: Turn, id: number): Promise<Place | null> {
  if (!(await requireTeacher(turn))) return null;
  const place = await findPlace(turn.db, id);
  if (place && (await mayManage(turn, turn.learner.id, place))) return place;
  turn.reply.say(turn.t('articles-not-yours'));
  return null;
}

/** A row for each place that she may post to. */
export async function postingChoices(turn: Turn, posting: (placeId: number) => Action): Promise<Choice[][]> {
  return (await herPlaces(turn)).map((place) => [
    turn.choice('button-post-to', posting(place.id), { place: labelOf(nameOf(turn, place)) }),
  ]);
}
