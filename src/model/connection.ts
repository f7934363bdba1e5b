import type { ClientOptions, OpenAI } from 'openai';

export interface ServerSettings {
  /** A local server needs none. */
  apiKey?: string;
  /** OpenAI's own when absent. */
  baseUrl?: string;
  /** The model's name on that server. */
  name: string;
}

/** Node's default of four seconds is less than a learner takes to reply, so each turn would need a new TLS handshake. */
const KEEP_ALIVE_MS = 120_000;

async function connect({ apiKey, baseUrl }: ServerSettings): Promise<OpenAI> {
  const [{ OpenAI }, { Agent, fetch }] = await Promise.all([import('openai'), import('undici')]);
  const dispatcher = new Agent({ keepAliveTimeout: KEEP_ALIVE_MS, headersTimeout: 0, bodyTimeout: 0 });
  // Node's types describe the copy of undici inside Node, which differs from this one in details that the SDK leaves alone.
  const transport = { fetch, fetchOptions: { dispatcher } } as unknown as ClientOptions;
  return new OpenAI({
    ...transport,
    // The SDK insists on a key. A mispasted one that no header can carry should fail as a wrong key, at the server.
    apiKey: apiKey?.trim().replace(/[^ -~]/g, '?') || 'none',
    defaultHeaders: apiKey ? {} : { Authorization: null },
    // What is left undefined, the SDK takes from the environment.
    baseURL: baseUrl ?? null,
    adminAPIKey: null,
    organization: null,
    project: null,
    logLevel: 'off',
    maxRetries: 0,
  });
}

/** Loads the SDK on first use, and gives the same client from then on. */
export function lazyConnection(settings: ServerSettings): () => Promise<OpenAI> {
  let connection: Promise<OpenAI> | undefined;
  return () => (connection ??= connect(settings));
}
