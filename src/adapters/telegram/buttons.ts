import type { InlineKeyboardButton, InlineKeyboardMarkup } from 'grammy/types';
import type { Delivery } from '../../messages/adapter.ts';
import type { Content } from '../../messages/incoming.ts';
import { storable } from '../../support/text.ts';
import { isBlank } from './text.ts';

const MAX_BUTTONS = 100;
const MAX_BUTTONS_IN_ROW = 8;
/** About what fits across a phone. Buttons share a row equally, and Telegram clips their labels. */
const ROW_CHARACTERS = 40;

function wrap(row: InlineKeyboardButton[]): InlineKeyboardButton[][] {
  if (row.length === 0) return [];
  const widest = Math.max(...row.map(({ text }) => [...text].length));
  const fitting = Math.min(MAX_BUTTONS_IN_ROW, Math.max(1, Math.floor(ROW_CHARACTERS / widest)));
  const rowCount = Math.ceil(row.length / fitting);
  const size = Math.ceil(row.length / rowCount);
  return Array.from({ length: rowCount }, (_, at) => row.slice(at * size, (at + 1) * size));
}

/** A bot cannot write first, so a choice that leads to the reader's own chat is a link that has her send `/start`. */
export function keyboardOf({ id, key, reply }: Delivery, botName: string): InlineKeyboardMarkup | undefined {
  let count = 0;
  const button = (label: string): InlineKeyboardButton => ({
    text: isBlank(label) ? '…' : storable(label),
    ...(reply.leadsToOwnChat
      ? { url: `https://t.me/${botName}?start=${key}_${count++}` }
      : { callback_data: `${id}:${count++}` }),
  });
  const rows = reply.choices.flatMap((labels) => wrap(labels.slice(0, MAX_BUTTONS - count).map(button)));
  return rows.length > 0 ? { inline_keyboard: rows } : undefined;
}

/** A client can send any data at all, with or without a button. */
export function pressOf(data: string | undefined): Content | null {
  const match = /^(\d{1,15}):(\d{1,2})$/.exec(data ?? '');
  return match && { kind: 'press', reply: { id: Number(match[1]) }, index: Number(match[2]) };
}

/** What a start link makes her app send. */
export function pressByLink(text: string): Content | null {
  const [, key, index] = /^\/start ([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})_(\d{1,2})$/.exec(text) ?? [];
  return key ? { kind: 'press', reply: { key }, index: Number(index) } : null;
}
