import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { METHODS } from './methods.ts';
import { Refusal } from './refusal.ts';
import { readParams } from './request.ts';
import { UpdateQueue } from './updates.ts';

const FIRST_DATE = 1_800_000_000;

function answer(response, status, body) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

/** Ways for a call to go wrong, for `server.inject`. A `Refusal` is one too. */
export const faults = {
  hang: () => {},
  reset: (response) => response.destroy(),
  /** The call takes effect, but its answer never arrives. */
  lostAnswer: async (response, perform) => {
    await perform();
    response.destroy();
  },
  badGateway: (response) => response.writeHead(502, { 'content-type': 'text/html' }).end('<h1>502 Bad Gateway</h1>'),
  json: (body) => (response) => answer(response, 200, body),
};

/** A Bot API server for one bot. Emits `sent` (message, attachment) for each message that it takes from the bot. */
class BotApiServer extends EventEmitter {
  bot = { id: 7_000_001, is_bot: true, first_name: 'Tertulia', username: 'TertuliaTestBot' };
  token = `${this.bot.id}:test-secret_of-the-local-server`;
  url = '';
  updates = new UpdateQueue();
  chats = new Map();
  files = new Map();
  /** Commands by language; the default menu is under ''. */
  menus = new Map();
  /** The ids of button presses that the bot has not answered. */
  spinning = new Set();
  connections = 0;
  #calls = [];
  #faults = [];
  #lastId = 0;
  #http = createServer({ keepAliveTimeout: 75_000 }, (request, response) => this.#serve(request, response));

  async listen() {
    this.#http.on('connection', () => this.connections++);
    await once(this.#http.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#http.address().port}`;
    return this;
  }

  get isOpen() {
    return this.#http.listening;
  }

  async close() {
    const closed = new Promise((resolve) => this.#http.close(resolve));
    this.dropConnections();
    await closed;
  }

  dropConnections() {
    this.#http.closeAllConnections();
  }

  /** The next `times` calls of a method ('*' for any, 'file' for downloads) meet the fault. Returns what lifts it. */
  inject(method, fault, times = 1) {
    const entry = { method, fault, times };
    this.#faults.push(entry);
    return () => {
      entry.times = 0;
    };
  }

  /** The parameters of each call of a method so far. */
  calls(method) {
    return this.#calls.filter((call) => call.method === method).map(({ params }) => params);
  }

  newId() {
    return ++this.#lastId;
  }

  /** `state` is 'new' until the person writes, then 'open', 'blocked' or, for a group, 'kicked'. */
  addChat(info, state, topics = []) {
    const chat = { info, state, topics, forbidsVoice: false };
    this.chats.set(info.id, chat);
    return chat;
  }

  addFile(name, bytes) {
    const id = `file_${this.newId()}`;
    this.files.set(id, bytes);
    return { file_id: id, file_unique_id: id, file_name: name, file_size: bytes.length };
  }

  /** A date that moves on with every use, whatever the clock says. */
  date() {
    return FIRST_DATE + this.newId();
  }

  message(chat, from, content, topic) {
    const thread = topic ? { message_thread_id: topic, is_topic_message: true } : {};
    return { message_id: this.newId(), date: this.date(), chat: chat.info, from, ...thread, ...content };
  }

  async #serve(request, response) {
    try {
      const { pathname, searchParams } = new URL(request.url, this.url);
      const [, isFile, token, rest] = /^(\/file)?\/bot([^/]+)\/(.+)$/.exec(pathname) ?? [];
      if (!/^\d+:/.test(token ?? '')) throw new Refusal(404, 'Not Found');
      if (token !== this.token) throw new Refusal(401, 'Unauthorized');
      const method = isFile ? 'file' : rest;
      const params = isFile ? { path: rest } : await readParams(request, searchParams);
      this.#calls.push({ method, params });

      const perform = () => this.#perform(method, params, response);
      const fault = this.#takeFault(method);
      if (fault instanceof Refusal) throw fault;
      if (fault) await fault(response, perform);
      else if (isFile) response.end(perform());
      else answer(response, 200, { ok: true, result: await perform() });
    } catch (error) {
      const { code, message, parameters } = error instanceof Refusal ? error : new Refusal(500, String(error));
      answer(response, code, { ok: false, error_code: code, description: message, parameters });
    }
  }

  #perform(method, params, response) {
    if (Object.hasOwn(METHODS, method)) return METHODS[method](this, params, response);
    const bytes = method === 'file' && this.files.get(params.path.replace('documents/', ''));
    if (!bytes) throw new Refusal(404, 'Not Found');
    return bytes;
  }

  #takeFault(method) {
    const entry = this.#faults.find((entry) => entry.times > 0 && [method, '*'].includes(entry.method));
    if (entry) entry.times--;
    return entry?.fault;
  }
}

export const startBotApiServer = () => new BotApiServer().listen();
