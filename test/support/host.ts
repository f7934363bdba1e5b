/** A log that keeps its lines, for tests that look at what was logged. */
export function recordingLog() {
  const lines = [];
  const record = (level) => (fields, message) => lines.push({ level, ...fields, message });
  return { lines, debug: record('debug'), info: record('info'), warn: record('warn'), error: record('error') };
}

/** Stands where the runtime stands, to test an adapter alone. Set `down` to make `receive` reject. */
export function recordingHost(values = new Map()) {
  const host = {
    events: [],
    failures: [],
    values,
    down: false,
    log: recordingLog(),
    menus: [
      { language: 'en', commands: [{ name: 'next', description: 'Go on' }] },
      { language: 'es', commands: [{ name: 'next', description: 'Seguir' }] },
    ],
    async receive(events, changes = {}) {
      if (host.down) throw new Error('the store is down');
      for (const event of events) if (!host.events.some(({ id }) => id === event.id)) host.events.push(event);
      for (const [key, value] of Object.entries(changes)) value === null ? values.delete(key) : values.set(key, value);
    },
    load: async (key) => values.get(key) ?? null,
    hold: (begin) => begin(host, new AbortController().signal),
    fail: (error) => host.failures.push(error),
  };
  return host;
}
