import { buffer } from 'node:stream/consumers';
import { badRequest } from './refusal.ts';

const JSON_FIELDS = ['reply_markup', 'link_preview_options', 'allowed_updates', 'commands'];

/** Written out because grammY leaves file names unquoted, which Telegram takes and Node's own parser does not. */
function parseMultipart(body, boundary) {
  const fields = {};
  for (const part of `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`).slice(1, -1)) {
    const headEnd = part.indexOf('\r\n\r\n');
    const head = Buffer.from(part.slice(0, headEnd), 'latin1').toString();
    const content = Buffer.from(part.slice(headEnd + 4), 'latin1');
    const name = /filename="?([^";\r\n]*)/.exec(head)?.[1];
    fields[/\bname="([^"]*)"/.exec(head)[1]] =
      name === undefined ? content.toString() : { name, bytes: new Uint8Array(content) };
  }
  return fields;
}

function resolve(fields) {
  const resolveOne = (key, value) => {
    if (typeof value !== 'string') return value;
    if (value.startsWith('attach://')) return fields[value.slice('attach://'.length)];
    return JSON_FIELDS.includes(key) ? JSON.parse(value) : value;
  };
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, resolveOne(key, value)]));
}

/** The parameters of a call, however they were sent. An uploaded file is `{ name, bytes }`. */
export async function readParams(request, query) {
  const body = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  const boundary = /^multipart\/form-data;\s*boundary=(.+)$/.exec(type)?.[1];
  try {
    if (type.startsWith('application/json')) return JSON.parse(body.toString());
    return resolve(boundary ? parseMultipart(body, boundary) : Object.fromEntries(query));
  } catch {
    throw badRequest("can't parse the request");
  }
}
