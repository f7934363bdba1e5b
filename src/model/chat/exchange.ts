import type { OpenAI } from 'openai';
import { z } from 'zod';
import { type Fault, faultOfError, faultOfStatus } from '../faults.ts';
import { withoutThinking } from '../text.ts';

export type ChatRequest = OpenAI.ChatCompletionCreateParamsNonStreaming;

export interface Completion {
  /** What the model wrote, less its thinking. */
  text: string;
  refused: boolean;
  cutOff: boolean;
  /** Some of the token limit went on reasoning. */
  thought: boolean;
  inputTokens: number;
  /** Reasoning included, as it is billed. */
  outputTokens: number;
}

const count = z.number().catch(0);
const errorHolder = z.object({ error: z.union([z.string().min(1), z.looseObject({})]) });
const parts = z
  .array(z.object({ text: z.string().catch('') }))
  .transform((all) => all.map(({ text }) => text).join(''));

const choiceSchema = z.object({
  finish_reason: z.string().nullish(),
  message: z
    .object({
      content: z.union([z.string(), parts]).nullish(),
      refusal: z.unknown().optional(),
      reasoning: z.unknown().optional(),
      reasoning_content: z.unknown().optional(),
    })
    .nullish(),
});

const usageSchema = z
  .object({
    prompt_tokens: count,
    completion_tokens: count,
    total_tokens: count,
    completion_tokens_details: z.object({ reasoning_tokens: count }).catch({ reasoning_tokens: 0 }),
  })
  .nullable()
  .catch(null);

const bodySchema = z.object({ choices: z.array(choiceSchema.loose()), usage: usageSchema });

/** One HTTP request. */
export async function exchange(client: OpenAI, request: ChatRequest, signal: AbortSignal): Promise<Completion | Fault> {
  // The signal sets the deadline. The SDK's default timeout would cut a longer one short at ten minutes.
  const options = { signal, timeout: 2 ** 31 - 1 };
  return client.chat.completions.create(request, options).then(readBody, (error) => faultOfError(error, signal));
}

function readBody(body: unknown): Completion | Fault {
  const parsed = bodySchema.safeParse(body).data;
  const choice = parsed?.choices[0];
  const fault = faultInside(Array.isArray(body) ? body[0] : body) ?? faultInside(choice);
  if (fault) return fault;
  if (!parsed) return { cause: body ? 'wrong_url' : 'server_error' };
  if (!choice || choice.finish_reason === 'error') return { cause: 'server_error' };

  const { message, finish_reason: finish } = choice;
  const content = message?.content?.trim() ?? '';
  const text = withoutThinking(content);
  const {
    prompt_tokens: inputTokens = 0,
    completion_tokens: written = 0,
    total_tokens: total = 0,
  } = parsed.usage ?? {};
  // Gemini counts its reasoning tokens only in the total.
  const outputTokens = Math.max(written, total - inputTokens);
  const reasoningTokens = parsed.usage?.completion_tokens_details.reasoning_tokens || outputTokens - written;
  const cutOff = finish === 'length';
  const endedBeforeAnswer = cutOff && !/^[{[`]/.test(text);
  const showsThinking = Boolean(message?.reasoning || message?.reasoning_content) || text !== content;
  return {
    text,
    refused: Boolean(message?.refusal) || Boolean(finish?.startsWith('content_filter')),
    cutOff,
    thought: showsThinking || reasoningTokens > 0 || endedBeforeAnswer,
    inputTokens,
    outputTokens,
  };
}

/** OpenRouter has sent its 200 by the time the provider behind it fails, so the true status is in the body. */
function faultInside(holder: unknown): Fault | undefined {
  const error = errorHolder.safeParse(holder).data?.error;
  if (!error) return undefined;
  return faultOfStatus((typeof error === 'object' && Number(error.code)) || 500, error);
}
