import type { PromptMessage, Task } from '../model.ts';
import { cleanText } from '../text.ts';
import type { Dialect } from './dialect.ts';
import type { ChatRequest } from './exchange.ts';
import type { Shape } from './shape.ts';

/** Low enough for steady corrections, high enough that a role-play does not repeat itself. */
const TEMPERATURE = 0.4;
const THINKING_TOKENS = 4096;

export function requestOf(model: string, task: Task<unknown>, shape: Shape, dialect: Dialect): ChatRequest {
  const messages = withOutline(task, shape).map(({ role, content }) => ({ role, content: cleanText(content) }));
  return {
    model,
    messages: dialect.alternates ? inTurns(messages) : messages,
    response_format: formatOf(task.name, shape, dialect),
    temperature: dialect.takesTemperature ? TEMPERATURE : undefined,
    ...(dialect.limitField && { [dialect.limitField]: task.maxAnswerTokens + (dialect.thinks ? THINKING_TOKENS : 0) }),
  };
}

function formatOf(name: string, { jsonSchema: schema }: Shape, { format }: Dialect): ChatRequest['response_format'] {
  if (format === 'json_schema') return { type: format, json_schema: { name, strict: true, schema } };
  if (format === 'prompt') return undefined;
  return { type: 'json_object', ...(format === 'json_object_with_schema' && { schema }) };
}

/**
 * llama.cpp enforces a schema without showing it to the model, and other servers drop it in silence, so the prompt
 * always describes it. It never varies within a task, and so goes first, where providers cache.
 */
function withOutline({ name, messages }: Task<unknown>, { outline }: Shape): PromptMessage[] {
  const heading = `Task: ${name}. Answer with one JSON object and nothing else:\n${outline}`;
  const [first, ...rest] = messages;
  if (first?.role !== 'system') return [{ role: 'system', content: heading }, ...messages];
  // Some servers refuse a prompt in which the user says nothing.
  return [{ role: rest.length > 0 ? 'system' : 'user', content: `${heading}\n\n${first.content}` }, ...rest];
}

function inTurns(messages: PromptMessage[]): PromptMessage[] {
  const turns: PromptMessage[] = [];
  for (const [index, { role: given, content }] of messages.entries()) {
    const role = given === 'system' && index > 0 ? 'user' : given;
    const last = turns.at(-1);
    if (last?.role === 'system' && role === 'assistant') turns.push({ role: 'user', content: 'Begin.' });
    if (last?.role === role) last.content += `\n\n${content}`;
    else turns.push({ role, content });
  }
  return turns;
}
