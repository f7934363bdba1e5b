import { z } from 'zod';
import { errorFields, type Log } from '../support/log.ts';
import { lazyConnection, type ServerSettings } from './connection.ts';
import type { Model, Outcome, Task } from './model.ts';

export function createModel(settings: ServerSettings & { timeoutMs: number }, log: Log): Model {
  const connection = lazyConnection(settings);
  return {
    async run<Answer>({ name, messages, schema, maxAnswerTokens }: Task<Answer>): Promise<Outcome<Answer>> {
      const client = await connection();
      const signal = AbortSignal.timeout(settings.timeoutMs);
      let content: string;
      try {
        const json_schema = { name, strict: true, schema: z.toJSONSchema(schema) };
        const response_format = { type: 'json_schema', json_schema } as const;
        const body = { model: settings.name, messages, response_format, max_tokens: maxAnswerTokens };
        content = (await client.chat.completions.create(body, { signal })).choices[0]?.message.content ?? '';
      } catch (error) {
        log.warn({ task: name, ...errorFields(error) }, 'The model did not answer.');
        return { ok: false, failure: signal.aborted ? 'timeout' : 'unavailable' };
      }
      try {
        return { ok: true, answer: schema.parse(JSON.parse(content)) };
      } catch {
        return { ok: false, failure: 'unusable' };
      }
    },
  };
}
