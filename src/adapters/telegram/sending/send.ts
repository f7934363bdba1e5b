import { InputFile } from 'grammy';
import type { InlineKeyboardMarkup, Message } from 'grammy/types';
import { type Delivery, type Send, SendError, type SendFailure } from '../../../messages/adapter.ts';
import type { Attachment } from '../../../messages/reply.ts';
import { messageOf } from '../../../support/errors.ts';
import { keyboardOf } from '../buttons.ts';
import { CallError, type Client } from '../client.ts';
import { type Target, targetOf } from '../places.ts';
import { renderHtml } from './html.ts';

const MAX_UPLOAD_BYTES = 50 * 1024 * 1024;
const MAX_PHOTO_BYTES = 10 * 1024 * 1024;
const UNSTATED_WAIT_MS = 5_000;

type Envelope = Target & { reply_markup?: InlineKeyboardMarkup };

/** A refused token (401) is not the message's fault, so it counts as transient: the reply waits for a new token. */
function failureOf(error: unknown): SendFailure | null {
  if (!(error instanceof CallError)) return null;
  if (error.status === 429) return { kind: 'wait', ms: error.retryAfterMs ?? UNSTATED_WAIT_MS };
  if (error.status === 403) return { kind: 'unreachable' };
  if (error.status === 400 && /chat not found/i.test(error.message)) return { kind: 'unreachable' };
  return error.status === 400 || error.status === 413 ? { kind: 'rejected' } : null;
}

function sendText({ api }: Client, envelope: Envelope, html: string): Promise<Message> {
  return api.raw.sendMessage({
    ...envelope,
    text: html,
    parse_mode: 'HTML',
    link_preview_options: { is_disabled: true },
  });
}

async function sendAttachment(
  { uploads }: Client,
  envelope: Envelope,
  { kind, name, bytes }: Attachment,
): Promise<Message> {
  // Telegram may hang up on such an upload instead of refusing it, which would look like a transient fault.
  if (bytes.length > MAX_UPLOAD_BYTES) throw new CallError(413, 'the file is over 50 MB');
  // grammY writes the name into a header as it is, without quotes.
  const file = new InputFile(bytes, name.replace(/[\p{Control}";\\/]/gu, '_'));
  try {
    if (kind === 'voice') return await uploads.raw.sendVoice({ ...envelope, voice: file });
    if (kind === 'image' && bytes.length <= MAX_PHOTO_BYTES)
      return await uploads.raw.sendPhoto({ ...envelope, photo: file });
  } catch (error) {
    // People can forbid voice messages, and a photo may be too tall or wide. Both still go as files.
    if (failureOf(error)?.kind !== 'rejected') throw error;
  }
  return uploads.raw.sendDocument({ ...envelope, document: file, disable_content_type_detection: true });
}

export function prepareSends(client: Client, delivery: Delivery, botName: string): Send[] {
  const { address, reply } = delivery;
  const target = targetOf(address);
  const keyboard = keyboardOf(delivery, botName);
  const parts = [...reply.attachments, ...renderHtml(reply.lines)];
  // Buttons cannot be sent without a message.
  if (keyboard && parts.length === 0) parts.push('…');

  return parts.map((part, index) => async () => {
    const envelope = { ...target, reply_markup: index === parts.length - 1 ? keyboard : undefined };
    try {
      const sent = await (typeof part === 'string'
        ? sendText(client, envelope, part)
        : sendAttachment(client, envelope, part));
      return String(sent.message_id);
    } catch (error) {
      const failure = failureOf(error);
      throw failure ? new SendError(failure, `Telegram did not take the message: ${messageOf(error)}`) : error;
    }
  });
}

export function keepTyping({ api }: Client, address: string, everyMs: number): () => void {
  let stopped = false;
  let timer: NodeJS.Timeout | undefined;

  async function show(): Promise<void> {
    try {
      await api.raw.sendChatAction({ ...targetOf(address), action: 'typing' });
    } catch (error) {
      // After a refusal more of the same is useless, and under a rate limit it would hold up the reply.
      if (error instanceof CallError && typeof error.status === 'number' && error.status < 500) return;
    }
    if (!stopped) timer = setTimeout(show, everyMs).unref();
  }

  void show();
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
