import { randomUUID } from 'node:crypto';

const FILTER = encodeURIComponent(JSON.stringify({ room: { timeline: { limit: 100 } }, presence: { types: [] } }));

/** A Matrix client without encryption. `nio.ts` has the same methods with it. */
export function plainClient(account) {
  let since = '';
  return {
    encrypted: false,
    async poll(timeoutMs) {
      const sync = await account.call('GET', `sync?filter=${FILTER}&timeout=${timeoutMs}${since}`);
      since = `&since=${sync.next_batch}`;
      const rooms = Object.entries(sync.rooms?.join ?? {});
      return rooms.flatMap(([roomId, { timeline }]) => timeline.events.map((event) => ({ ...event, room_id: roomId })));
    },
    send: async (roomId, type, content) =>
      (await account.call('PUT', `rooms/${roomId}/send/${type}/${randomUUID()}`, content)).event_id,
    upload: async (bytes) => ({ url: (await account.call('POST', '/_matrix/media/v3/upload', bytes)).content_uri }),
    download: ({ url }) => account.bytes(url.replace('mxc://', '/_matrix/client/v1/media/download/')),
  };
}
