import type { Incoming } from '../../messages/incoming.ts';
import { apiPath } from './client.ts';
import { isCommand, readEvent } from './content.ts';
import { nullIfRefused } from './errors.ts';
import type { Session } from './login.ts';
import { type Happening, toIncoming } from './timeline.ts';

/** What the tutor gets to see of a readable event, if anything. */
export async function interpret({ client, userId }: Session, happening: Happening): Promise<Incoming | null> {
  const { roomId, event, group, change } = happening;
  if (change) return toIncoming(happening, { kind: change });
  const reading = readEvent(event);
  if (!reading || (group && !isCommand(reading.content))) return null;
  if (reading.target) {
    const { eventId, sentBy } = reading.target;
    const target = await client.doRequest('GET', apiPath('rooms', roomId, 'event', eventId)).catch(nullIfRefused);
    if (target?.sender !== (sentBy === 'bot' ? userId : event.sender)) return null;
  }
  return toIncoming(happening, reading.content);
}
