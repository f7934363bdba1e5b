/** What each provider refuses, ignores and adds. A rule gives the error for a request that breaks it. */

const firstBroken =
  (...rules) =>
  (body) =>
    rules.map((rule) => rule(body)).find(Boolean);

const FIELDS = ['model', 'messages', 'response_format', 'max_tokens', 'max_completion_tokens', 'temperature', 'top_p'];
const NOT_STRICT = ['not', 'if', 'oneOf', 'allOf', 'uniqueItems', 'patternProperties', 'prefixItems', 'propertyNames'];
const VOICES = 'alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse'.split(' ');

function messagesAreSound({ messages }) {
  const isImage = (part) => /^data:image\/(png|jpeg|gif|webp);base64,/.test(part.image_url?.url);
  const isSound = ({ role, content }) =>
    Array.isArray(content)
      ? role === 'user' && content.every(isImage)
      : ['system', 'user', 'assistant'].includes(role) && typeof content === 'string';
  if (!Array.isArray(messages) || messages.length === 0 || !messages.every(isSound)) {
    return { message: "Invalid 'messages'.", param: 'messages' };
  }
  if (messages.some(({ content }) => !String(content).isWellFormed())) {
    return { message: 'We could not parse the JSON body of your request.' };
  }
}

const onlyFields = (known) => (body) => {
  const unknown = Object.keys(body).find((field) => !known.includes(field));
  return unknown && { message: `Unknown parameter: '${unknown}'.`, code: 'unknown_parameter' };
};

function strictFault(schema) {
  const keyword = NOT_STRICT.find((each) => each in schema);
  if (keyword) return `'${keyword}' is not permitted.`;
  if (!schema.type && !schema.anyOf && !schema.$ref) return "schema must have a 'type' key.";
  if (schema.type === 'object') {
    if (schema.additionalProperties !== false) return "'additionalProperties' must be supplied and be false.";
    const missing = Object.keys(schema.properties ?? {}).find((key) => !schema.required?.includes(key));
    if (missing) return `'required' must include every key in properties. Missing '${missing}'.`;
  }
  const children = [schema.properties, schema.$defs, schema.anyOf].flatMap((group) => Object.values(group ?? {}));
  return [...children, ...(schema.items ? [schema.items] : [])].map(strictFault).find(Boolean);
}

function formatIsSound({ response_format: format, messages }) {
  const param = 'response_format';
  if (format && 'schema' in format) return { message: "Unknown parameter: 'response_format.schema'.", param };
  if (format?.type === 'json_object' && !/json/i.test(JSON.stringify(messages))) {
    return { message: "'messages' must contain the word 'json' in some form.", param: 'messages' };
  }
  if (format?.type !== 'json_schema') return;
  const { name, strict, schema } = format.json_schema;
  if (!/^[\w-]{1,64}$/.test(name)) return { message: "Invalid 'response_format.json_schema.name'.", param };
  const fault = schema.type === 'object' && !schema.anyOf ? strictFault(schema) : "the root must be of type 'object'.";
  return strict && fault && { message: `Invalid schema for response_format '${name}': ${fault}`, param };
}

function reasoningParameters(body) {
  if ('max_tokens' in body) {
    const message = "'max_tokens' is not supported with this model. Use 'max_completion_tokens' instead.";
    return { message, param: 'max_tokens', code: 'unsupported_parameter' };
  }
  if ((body.temperature ?? 1) !== 1) {
    const message = `'temperature' does not support ${body.temperature} with this model.`;
    return { message, param: 'temperature', code: 'unsupported_value' };
  }
}

const noFormats =
  (...types) =>
  ({ response_format: format }) =>
    types.includes(format?.type) && { message: `'response_format' of type '${format.type}' is not supported.` };

const onlyOlderFormats = ({ response_format: format }) =>
  format?.type === 'json_schema' && {
    message: `1 validation error: {'loc': ('body', 'response_format', 'type'), 'msg': "Input should be 'text' or 'json_object'"}`,
  };

function rolesAlternate({ messages }) {
  const turns = messages.slice(messages[0].role === 'system' ? 1 : 0);
  const alternate = turns.every(({ role }, index) => role === (index % 2 ? 'assistant' : 'user'));
  return !alternate && { message: 'Conversation roles must alternate user/assistant/user/assistant/...' };
}

const fitsContext = (tokens) => (body) =>
  eitherLimit(body) >= tokens && {
    message: `'max_tokens' or 'max_completion_tokens' is too large. This model's maximum context length is ${tokens} tokens.`,
  };

export function refuseSpeech({ input, voice }) {
  if (!input || input.length > 4096) return { message: 'Must have 1 to 4096 characters.', param: 'input' };
  if (!VOICES.includes(voice)) return { message: `Invalid value: '${voice}'.`, param: 'voice' };
}

const openAiRules = firstBroken(messagesAreSound, onlyFields([...FIELDS, 'store']), formatIsSound);
const eitherLimit = (body) => body.max_completion_tokens ?? body.max_tokens;
const chatty = (text) => `Sure! Here it is:\n\n\`\`\`json\n${text}\n\`\`\`\nAnything else?`;

export const PROVIDERS = {
  openai: { refuse: openAiRules, limitOf: eitherLimit, speaks: true },
  'openai-reasoning': {
    refuse: firstBroken(openAiRules, reasoningParameters),
    limitOf: eitherLimit,
    thinkingTokens: 1500,
    usage: (_written, thought) => ({ completion_tokens_details: { reasoning_tokens: thought } }),
    speaks: true,
  },
  ollama: { refuse: messagesAreSound },
  'ollama-cloud': { refuse: messagesAreSound, write: chatty },
  'llama.cpp': { refuse: messagesAreSound, limitOf: eitherLimit },
  'llama-cpp-python': { refuse: firstBroken(messagesAreSound, onlyOlderFormats), refusalStatus: 500 },
  vllm: {
    refuse: messagesAreSound,
    limitOf: eitherLimit,
    write: (text) => `<think>\n${'Let me see. '.repeat(300)}\n</think>\n\n${text}`,
  },
  'vllm-small-context': { refuse: firstBroken(messagesAreSound, fitsContext(4096)), thinkingTokens: 900 },
  'vllm-reasoning-parser': {
    refuse: messagesAreSound,
    limitOf: eitherLimit,
    thinkingTokens: 900,
    message: { reasoning: 'Let me see.' },
  },
  openrouter: {
    refuse: messagesAreSound,
    write: chatty,
    wrap: ({ message }, status) => ({ error: { code: status, message } }),
  },
  gemini: {
    refuse: firstBroken(messagesAreSound, onlyFields(FIELDS)),
    limitOf: eitherLimit,
    thinkingTokens: 900,
    usage: (written) => ({ completion_tokens: written }),
    wrongKey: { message: 'API key not valid. Please pass a valid API key.' },
    wrap: ({ message }, status) => [{ error: { code: status, message } }],
  },
  'json-mode-only': { refuse: firstBroken(openAiRules, noFormats('json_schema')) },
  'schema-only': { refuse: firstBroken(openAiRules, noFormats('json_object')) },
  'text-only': { refuse: firstBroken(messagesAreSound, noFormats('json_schema', 'json_object')), write: chatty },
  'strict-template': { refuse: firstBroken(messagesAreSound, rolesAlternate), refusalStatus: 500 },
};
