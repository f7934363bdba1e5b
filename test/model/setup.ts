import { onTestFinished } from 'vitest';
import { z } from 'zod';
import { createModel } from '../../src/model/chat/client.ts';
import { recordingLog } from '../support/host.ts';
import { startModelServer } from '../support/model-server.ts';

export const ANSWER = { verdict: 'minor', corrected: 'Quiero un café.', reply: 'Muy bien.', tips: [] };
export const ANSWERED = { ok: true, answer: ANSWER };

export const TURN = {
  name: 'turn',
  messages: [
    { role: 'system', content: 'You are Marta.' },
    { role: 'user', content: 'quiero una café' },
  ],
  schema: z.object({
    verdict: z.enum(['none', 'minor', 'error']),
    corrected: z.string().nullable(),
    reply: z.string().describe('at her level'),
    tips: z.array(z.object({ word: z.string(), note: z.string().nullable() })).max(3),
  }),
  maxAnswerTokens: 100,
};

/** A model on a server that answers `TURN`, with a clock that the test moves. */
export async function setUp(serverOptions = {}, settings = {}) {
  const server = await startModelServer(serverOptions);
  onTestFinished(() => server.close());
  server.answer('turn', ANSWER);
  const log = recordingLog();
  const clock = { ms: 0 };
  const all = { baseUrl: server.url, name: server.env.OPENAI_MODEL, timeoutMs: 60_000, ...settings };
  return { server, log, clock, model: createModel(all, log, () => clock.ms) };
}
