const KINDS = { 'm.audio': 'voice', 'm.image': 'image', 'm.file': 'file' };
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

export const keycap = (number) => (number === 10 ? '🔟' : `${number}\ufe0f\u20e3`);

/** The text that a client shows for the adapter's HTML. */
export function shownText(html) {
  return html
    .replaceAll('<br>', '\n')
    .replace(/<[^>]*>/g, '')
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
}

/** Choices are the last paragraph, if it begins with the first number. */
export function readText(content) {
  const paragraphs = shownText(content.formatted_body).split(/\n\n(?!\n)/);
  const rows = paragraphs.at(-1).startsWith('[1] ') ? paragraphs.pop() : null;
  const choices = rows?.split(/\n| {3}/).map((choice) => choice.replace(/^\S+ /, '')) ?? [];
  return { text: paragraphs.join('\n\n'), choices };
}

/** What the user sees of an event. `event` is there for tests about Matrix itself, and comparisons skip it. */
export async function readMessage(event, client) {
  if (event.type === 'm.room.encrypted') throw new Error(`The user cannot decrypt ${event.event_id}`);
  const { content } = event;
  const kind = KINDS[content.msgtype];
  const message = kind
    ? { text: '', choices: [], attachments: [{ kind, name: content.filename, bytes: await client.download(content) }] }
    : { ...readText(content), attachments: [] };
  return Object.defineProperty(message, 'event', { value: event });
}
