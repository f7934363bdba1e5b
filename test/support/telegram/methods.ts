import { parseHtml } from './html.ts';
import { badRequest, Refusal } from './refusal.ts';
import { postUpdates } from './webhook.ts';

const MB = 1024 * 1024;
const IMAGE_STARTS = ['\x89PNG', '\xff\xd8\xff'];

const length = (text) => [...text].length;

function checkEncoding(text) {
  if (/\p{Surrogate}/u.test(text)) throw badRequest('strings must be encoded in UTF-8');
}

function reachChat(server, { chat_id: id, message_thread_id: thread }) {
  if (id === undefined) throw badRequest('chat_id is empty');
  const chat = server.chats.get(Number(id));
  if (!chat) throw badRequest('chat not found');
  if (chat.state === 'new') throw new Refusal(403, "Forbidden: bot can't initiate conversation with a user");
  if (chat.state === 'blocked') throw new Refusal(403, 'Forbidden: bot was blocked by the user');
  if (chat.state === 'kicked') throw new Refusal(403, 'Forbidden: bot was kicked from the supergroup chat');
  if (chat.state === 'migrated') throw badRequest('group chat was upgraded to a supergroup chat');
  if (thread !== undefined && !chat.topics.includes(Number(thread))) throw badRequest('message thread not found');
  return chat;
}

function readText(source, parseMode) {
  checkEncoding(source);
  if (parseMode !== undefined && parseMode !== 'HTML') throw badRequest('unsupported parse_mode');
  const { text, entities } = parseMode ? parseHtml(source) : { text: source, entities: [] };
  // The real limit on links is not published; this one is about where people report meeting it.
  if (entities.reduce((sum, { url = '' }) => sum + url.length, 0) > 8000) throw badRequest('ENTITIES_TOO_LONG');
  return { text, entities: entities.slice(0, 100) };
}

/** Stricter than Telegram on the number of buttons, where it would drop some without a word. */
function checkKeyboard(markup) {
  const rows = markup?.inline_keyboard ?? [];
  if (rows.flat().length > 100 || rows.some((row) => row.length > 8)) throw badRequest('reply markup is too long');
  for (const { text, callback_data: data, url } of rows.flat()) {
    if (!text?.trim()) throw badRequest('BUTTON_TEXT_INVALID');
    checkEncoding(text);
    if (!data && !url)
      throw badRequest("can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard");
    if (Buffer.byteLength(data ?? '') > 64) throw badRequest('BUTTON_DATA_INVALID');
  }
}

function post(server, chat, params, content, attachment) {
  checkKeyboard(params.reply_markup);
  const topic = params.message_thread_id && Number(params.message_thread_id);
  const message = server.message(chat, server.bot, { ...content, reply_markup: params.reply_markup }, topic);
  server.emit('sent', message, attachment);
  return message;
}

function upload(server, params, field, kind, check = () => {}) {
  const file = params[field];
  if (file?.bytes?.length > 50 * MB) throw new Refusal(413, 'Request Entity Too Large');
  const chat = reachChat(server, params);
  if (!file?.bytes) throw badRequest(`there is no ${field} in the request`);
  if (file.bytes.length === 0) throw badRequest('file must be non-empty');
  const { text: caption } = readText(params.caption ?? '', params.parse_mode);
  if (length(caption) > 1024) throw badRequest('message caption is too long');
  check(file.bytes, chat);
  const stored = server.addFile(file.name, file.bytes);
  const content = { [field]: field === 'photo' ? [stored] : stored, caption: caption || undefined };
  return post(server, chat, params, content, { kind, ...file });
}

/** The Bot API's methods, each given the server, the parameters and the HTTP response. */
export const METHODS = {
  getMe: (server) => server.bot,
  getUpdates: (server, params, response) => server.updates.get(params, response),
  getWebhookInfo: ({ updates }) => ({ url: updates.webhookUrl, pending_update_count: updates.pending.length }),

  /** Like a Bot API server of one's own, it also takes plain HTTP on its own machine. */
  setWebhook(server, { url, secret_token: secret = '' }) {
    if (!/^(https:|http:\/\/127\.0\.0\.1:)/.test(url))
      throw badRequest('bad webhook: An HTTPS URL must be provided for webhook');
    if (!/^[\w-]{0,256}$/.test(secret)) throw badRequest('secret token contains unallowed characters');
    const wasSet = server.updates.webhookUrl !== '';
    server.updates.webhookSecret = secret;
    server.updates.setWebhook(url);
    if (!wasSet && url.startsWith('http://127.0.0.1:')) void postUpdates(server.updates, () => server.isOpen);
    return true;
  },

  deleteWebhook({ updates }) {
    updates.setWebhook('');
    return true;
  },

  sendMessage(server, params) {
    const chat = reachChat(server, params);
    const content = readText(params.text ?? '', params.parse_mode);
    if (/^[\s\u200b-\u200f\u2800]*$/.test(content.text)) throw badRequest('message text is empty');
    if (length(content.text) > 4096) throw badRequest('message is too long');
    return post(server, chat, params, content);
  },

  sendDocument: (server, params) => upload(server, params, 'document', 'file'),

  sendVoice: (server, params) =>
    upload(server, params, 'voice', 'voice', (_, chat) => {
      if (chat.forbidsVoice) throw badRequest('VOICE_MESSAGES_FORBIDDEN');
    }),

  sendPhoto: (server, params) =>
    upload(server, params, 'photo', 'image', (bytes) => {
      if (bytes.length > 10 * MB) throw badRequest(`file of size ${bytes.length} bytes is too big for a photo`);
      const start = String.fromCharCode(...bytes.subarray(0, 4));
      if (!IMAGE_STARTS.some((magic) => start.startsWith(magic))) throw badRequest('IMAGE_PROCESS_FAILED');
    }),

  sendChatAction(server, params) {
    reachChat(server, params);
    if (!/^(typing|upload_(photo|voice|document)|record_voice)$/.test(params.action)) {
      throw badRequest('wrong parameter action in request');
    }
    return true;
  },

  answerCallbackQuery(server, { callback_query_id: id, text = '' }) {
    if (length(text) > 200) throw badRequest('MESSAGE_TOO_LONG');
    if (!server.spinning.delete(id))
      throw badRequest('query is too old and response timeout expired or query ID is invalid');
    return true;
  },

  setMyCommands(server, { commands, language_code: language = '' }) {
    if (!/^([a-z]{2})?$/.test(language)) throw badRequest('invalid language code specified');
    if (commands.length > 100) throw badRequest('BOT_COMMANDS_TOO_MUCH');
    for (const { command, description } of commands) {
      if (!/^[a-z\d_]{1,32}$/.test(command)) throw badRequest('BOT_COMMAND_INVALID');
      if (!description || length(description) > 256) throw badRequest('BOT_COMMAND_DESCRIPTION_INVALID');
    }
    server.menus.set(language, commands);
    return true;
  },

  getChat(server, params) {
    const { info, inviteLink } = reachChat(server, params);
    return { ...info, invite_link: inviteLink };
  },

  getChatAdministrators: (server, params) =>
    (reachChat(server, params).administrators ?? []).map((user) => ({ user, status: 'administrator' })),

  getChatMember(server, params) {
    const user = reachChat(server, params).members?.find(({ id }) => id === Number(params.user_id));
    return user ? { user, status: 'member' } : { user: { id: Number(params.user_id) }, status: 'left' };
  },

  exportChatInviteLink(server, params) {
    const chat = reachChat(server, params);
    if (!chat.administrators?.includes(server.bot)) throw badRequest('not enough rights to manage chat invite link');
    chat.inviteLink = `https://t.me/+${server.newId()}`;
    return chat.inviteLink;
  },

  getFile(server, { file_id: id }) {
    const bytes = server.files.get(id);
    if (!bytes) throw badRequest('invalid file_id');
    if (bytes.length > 20 * MB) throw badRequest('file is too big');
    return { file_id: id, file_unique_id: id, file_size: bytes.length, file_path: `documents/${id}` };
  },
};
