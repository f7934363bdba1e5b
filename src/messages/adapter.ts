import type { Log } from '../support/log.ts';
import type { Limit } from '../support/sliding-windows.ts';
import type { Incoming, RemoteFile } from './incoming.ts';
import type { Builder, Places } from './places.ts';
import type { Reply } from './reply.ts';

/** The everyday commands in one language. The first menu is the default one. */
export interface Menu {
  language: string;
  commands: { name: string; description: string }[];
}

/** All that an adapter gets from the rest of the product. Saved values are private to its platform. */
export interface PlatformHost {
  /**
   * Stores the events and the values (a cursor, say) in one transaction; `null` deletes a value. Confirm upstream only
   * once this has resolved. It rejects while the store is down: try again.
   */
  receive(events: Incoming[], values?: Record<string, string | null>): Promise<void>;
  load(key: string): Promise<string | null>;
  /** Ends the process with this error, for a failure after the start that waiting will not mend. */
  fail(error: Error): void;
  menus: Menu[];
  log: Log;
}

export interface AdapterHost extends PlatformHost {
  /**
   * For receiving that only one process may do at a time. `begin` is called each time this process becomes that one,
   * with a host that stores nothing once it no longer is. Resolves when `begin` has, or if another process holds it.
   */
  hold(begin: (host: PlatformHost, lost: AbortSignal) => Promise<void>): Promise<void>;
}

/** Sends under the same name count together, in all processes. */
export interface SendLimit extends Limit {
  name: string;
}

export interface Delivery {
  /** What a button carries back as its `ReplyRef`. */
  id: number;
  /** Unique across stores and the same on every attempt, for platforms that drop repeats. */
  key: string;
  address: string;
  reply: Reply;
}

/** Sends one platform message and resolves to the platform's id for it. */
export type Send = () => Promise<string>;

export interface Adapter {
  /** Names its chats, accounts and queue in the store: letters, digits, `_`, `-` and `/`. */
  readonly platform: string;
  /** Only the process that holds the platform can send, so it answers all of the platform's chats. */
  readonly sendsFromOneProcess?: true;
  /** Resolves once events are being received. Rejects with a `SetupError` for what the operator must mend. */
  start(host: AdapterHost): Promise<void>;
  /** Stops receiving. Sending goes on working, so that turns under way can finish. */
  stop(): Promise<void>;
  /**
   * The platform messages that a reply takes, in order and the same each time; the last one carries the choices.
   * Progress is saved after each, so a retry never starts over.
   */
  prepare(delivery: Delivery): Send[];
  /** What a message to this address counts against. */
  sendLimits?(address: string): SendLimit[];
  /** Shows that the tutor is thinking, until the returned function is called. Never fails. */
  showTyping(address: string): () => void;
  /** Rejects with `FileTooLarge` as soon as the file is known to pass the limit. */
  download(file: RemoteFile, maxBytes: number): Promise<Uint8Array>;
  /** A link that opens a private chat with the bot and says `/start` with these letters, digits and hyphens. */
  startLink?(text: string): string;
  readonly places?: Places;
  readonly builder?: Builder;
}

export type SendFailure =
  /** A rate limit: try again after this long. */
  | { kind: 'wait'; ms: number }
  /** She blocked the bot, or it is no longer in the chat. */
  | { kind: 'unreachable' }
  /** The platform will never take this message. */
  | { kind: 'rejected' };

/** A send that failed for a known reason. Any other error is taken as passing, and retried with a growing delay. */
export class SendError extends Error {
  override readonly name = 'SendError';
  readonly failure: SendFailure;

  /** The message is logged, so it holds neither secrets nor the reply's text. */
  constructor(failure: SendFailure, message: string) {
    super(message);
    this.failure = failure;
  }
}

export class FileTooLarge extends Error {
  override readonly name = 'FileTooLarge';
}
