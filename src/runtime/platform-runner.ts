import type { Adapter, AdapterHost, PlatformHost } from '../messages/adapter.ts';
import type { Claim } from '../store/engine.ts';
import { Leadership } from './leadership.ts';
import { Pacer } from './pacer.ts';
import type { RuntimeParts } from './parts.ts';

export interface PlatformRunnerParts extends RuntimeParts {
  stopping: AbortSignal;
  /** Called when this process starts or stops answering the platform's chats. */
  onChange(): void;
}

/** One platform in one process: its adapter, its send limits, and whether this process answers its chats. */
export class PlatformRunner {
  readonly adapter: Adapter;
  readonly pacer: Pacer;
  readonly #parts: PlatformRunnerParts;
  #leadership: Leadership | undefined;
  #started = false;

  constructor(parts: PlatformRunnerParts, adapter: Adapter) {
    this.adapter = adapter;
    this.pacer = new Pacer(parts.store, adapter, parts.stopping);
    this.#parts = parts;
  }

  get holds(): boolean {
    return Boolean(this.#leadership?.claim);
  }

  get answers(): boolean {
    return this.#started && (this.holds || !this.adapter.sendsFromOneProcess);
  }

  /** What a send must still have, besides the claim on its chat. */
  get claims(): Claim[] {
    return this.adapter.sendsFromOneProcess && this.#leadership?.claim ? [this.#leadership.claim] : [];
  }

  async start(host: PlatformHost): Promise<void> {
    await this.adapter.start({ ...host, hold: (begin) => this.#hold(host, begin) });
    this.#started = true;
  }

  /** Leaves the platform to another process. Nothing may be sent after this. */
  async resign(): Promise<void> {
    await this.#leadership?.resign();
  }

  #hold(host: PlatformHost, begin: Parameters<AdapterHost['hold']>[0]): Promise<void> {
    this.#leadership = new Leadership(this.#parts, this.adapter.platform, {
      begin: ({ lost, confirm }) =>
        begin({ ...host, receive: (...stored) => confirm().then(() => host.receive(...stored)) }, lost),
      onChange: this.#parts.onChange,
    });
    return this.#leadership.start();
  }
}
