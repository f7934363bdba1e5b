import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer, json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROVIDERS, refuseSpeech } from './model-providers.ts';

const MODEL = 'test-model';
const SPEECH_MODEL = 'test-speech';
const TRANSCRIPTION_MODEL = 'test-transcription';

class HttpReply {
  constructor(status, body, headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

/** An answer that is sent as it stands, not as a message's content. */
export const httpReply = (status, body, headers) => new HttpReply(status, body, headers);

/** An answer with a message's other fields (`refusal`, `reasoning`) or another reason to finish. */
export function completion(message, finishReason = 'stop', usage = {}) {
  const choice = { index: 0, message: { role: 'assistant', content: null, ...message }, finish_reason: finishReason };
  return httpReply(200, { id: 'chatcmpl-1', object: 'chat.completion', model: MODEL, choices: [choice], usage });
}

/** One silent frame. */
export const SERVER_MP3 = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0xc4]), Buffer.alloc(413)]);

const tokensIn = (text) => Math.ceil(text.length / 4);

async function formOf(request) {
  const headers = { 'content-type': request.headers['content-type'] };
  return Object.fromEntries(await new Response(await buffer(request), { headers }).formData());
}

function taskOf(body) {
  const prompt = Array.isArray(body.messages) ? body.messages[0]?.content : '';
  return body.response_format?.json_schema?.name ?? /^Task: (\w+)/.exec(prompt)?.[1];
}

/** Writes the answer as the provider's model would: after its thinking, and only as far as the token limit goes. */
function generate(provider, body, answer) {
  const text = typeof answer === 'string' ? answer : JSON.stringify(answer);
  const whole = provider.write?.(text, body) ?? text;
  const limit = provider.limitOf?.(body) ?? body.max_tokens ?? Number.POSITIVE_INFINITY;
  const thought = Math.min(provider.thinkingTokens ?? 0, limit);
  const content = whole.slice(0, (limit - thought) * 4);
  const [prompt, written] = [tokensIn(JSON.stringify(body.messages)), tokensIn(content)];
  return completion({ content, ...provider.message }, content === whole ? 'stop' : 'length', {
    prompt_tokens: prompt,
    completion_tokens: written + thought,
    total_tokens: prompt + written + thought,
    ...provider.usage?.(written, thought),
  });
}

/**
 * A strict Chat Completions server on loopback. An answer is an object, a string (the message's content, as it
 * stands), `completion(…)`, `httpReply(…)`, or a function of the call that gives one of these.
 */
export async function startModelServer({ delayMs = 0, provider: providerName = 'openai', apiKey = undefined } = {}) {
  const provider = PROVIDERS[providerName];
  const standing = new Map();
  const queued = new Map();
  const calls = [];
  const speechCalls = [];
  const transcriptionCalls = [];
  let trouble = null;
  let connections = 0;

  const fail = (status, error) => httpReply(status, provider.wrap?.(error, status) ?? { error });
  const unknownModel = ({ model }) =>
    fail(404, { message: `The model \`${model}\` does not exist.`, code: 'model_not_found' });

  async function chat(call) {
    if (call.body.model !== MODEL) return unknownModel(call.body);
    const refusal = provider.refuse(call.body);
    if (refusal) return fail(provider.refusalStatus ?? 400, { type: 'invalid_request_error', ...refusal });
    const given = queued.get(call.task)?.shift() ?? standing.get(call.task);
    if (given === undefined) return fail(500, { message: `No answer is set for ${call.task}.`, type: 'server_error' });
    const [answer] = await Promise.all([typeof given === 'function' ? given(call) : given, sleep(delayMs)]);
    return answer instanceof HttpReply ? answer : generate(provider, call.body, answer);
  }

  function speak(body) {
    if (body.model !== SPEECH_MODEL) return unknownModel(body);
    const refusal = refuseSpeech(body);
    if (refusal) return fail(400, refusal);
    // `answer('opus', …)` says what a request for that format gets. Like some servers, this one otherwise ignores it.
    return standing.get(body.response_format)?.() ?? httpReply(200, SERVER_MP3, { 'content-type': 'audio/mpeg' });
  }

  /** Answered by `answer('transcription', text)`. */
  async function transcribe(body) {
    if (body.model !== TRANSCRIPTION_MODEL) return unknownModel(body);
    if (!/\.(flac|m4a|mp3|mp4|mpeg|mpga|oga|ogg|wav|webm)$/.test(body.file?.name))
      return fail(400, { message: 'Invalid file format.' });
    if (!/^[a-z]{2}$/.test(body.language ?? 'en')) return fail(400, { message: 'Invalid language.' });
    const given = queued.get('transcription')?.shift() ?? standing.get('transcription');
    if (given === undefined) return fail(500, { message: 'No answer is set for transcription.' });
    return given instanceof HttpReply ? given : httpReply(200, { text: given });
  }

  async function route(request) {
    const isTranscription = request.url === '/v1/audio/transcriptions';
    const body = await (isTranscription ? formOf(request) : json(request));
    if (isTranscription) transcriptionCalls.push(body);
    const call = { task: taskOf(body), messages: body.messages, body, headers: request.headers };
    const isChat = request.url === '/v1/chat/completions';
    const isSpeech = request.url === '/v1/audio/speech';
    if (isChat) calls.push(call);
    if (isSpeech) speechCalls.push(body);
    if (trouble) return trouble();
    if (apiKey && request.headers.authorization !== `Bearer ${apiKey}`) {
      const message = `Incorrect API key provided: ${request.headers.authorization}.`;
      return provider.wrongKey ? fail(400, provider.wrongKey) : fail(401, { message, code: 'invalid_api_key' });
    }
    if (isChat) return chat(call);
    if (isTranscription && provider.speaks) return transcribe(body);
    return isSpeech && provider.speaks ? speak(body) : httpReply(404, '404 page not found');
  }

  const http = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const { status, body, headers } = await route(request).catch((error) => fail(500, { message: String(error) }));
    const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
    response.writeHead(status, { 'content-type': isRaw ? 'text/plain' : 'application/json', ...headers });
    response.end(isRaw ? body : JSON.stringify(body));
  });
  http.on('connection', () => connections++);
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${http.address().port}/v1`;

  return {
    url,
    env: { OPENAI_BASE_URL: url, OPENAI_MODEL: MODEL },
    speechModel: SPEECH_MODEL,
    /** Every chat request, also those that were refused. */
    calls,
    speechCalls,
    transcriptionModel: TRANSCRIPTION_MODEL,
    transcriptionCalls,
    connections: () => connections,
    answer(task, answer) {
      standing.set(task, answer);
    },
    answerOnce(task, answer) {
      queued.set(task, [...(queued.get(task) ?? []), answer]);
    },
    hang() {
      trouble = () => new Promise(() => {});
    },
    failWith(status, error = { message: 'The request failed.' }) {
      trouble = () => fail(status, error);
    },
    recover() {
      trouble = null;
    },
    async close() {
      const closed = new Promise((resolve) => http.close(resolve));
      http.closeAllConnections();
      await closed;
    },
  };
}
