import { setImmediate as nextLoop } from 'node:timers/promises';

/** A queued job that is still going after this long is waiting for something, and no longer holds up the queue. */
const STALL_MS = 5000;

/** Runs one job at a time for each chat, and chats side by side. */
export class ChatWorkers {
  readonly #running = new Map<number, Promise<void>>();
  readonly #wokenAgain = new Set<number>();
  readonly #queued = new Set<number>();
  readonly #job: (chatId: number) => Promise<void>;
  #freeSlots: number;

  /** The job must not reject. `slots` is how many queued chats run at once. */
  constructor(job: (chatId: number) => Promise<void>, slots: number) {
    this.#job = job;
    this.#freeSlots = slots;
  }

  /** Starts the chat's job, or has it run once more after the run under way, which may have missed the news. */
  wake(chatId: number): void {
    this.#queued.delete(chatId);
    if (this.#running.has(chatId)) this.#wokenAgain.add(chatId);
    else this.#running.set(chatId, this.#run(chatId));
  }

  /** The same for work that nobody is waiting for, which runs a few chats at a time. */
  queue(chatId: number): void {
    if (this.#running.has(chatId)) this.#wokenAgain.add(chatId);
    else this.#queued.add(chatId);
    this.#fillSlots();
  }

  dropQueued(): void {
    this.#queued.clear();
  }

  get busy(): number {
    return this.#running.size;
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0 || this.#queued.size > 0) await Promise.all([...this.#running.values(), nextLoop()]);
  }

  #fillSlots(): void {
    for (const chatId of this.#queued) {
      if (this.#freeSlots === 0) return;
      void this.#runInSlot(chatId);
    }
  }

  async #runInSlot(chatId: number): Promise<void> {
    this.#freeSlots--;
    this.wake(chatId);
    let timer: NodeJS.Timeout | undefined;
    await new Promise((resolve) => {
      timer = setTimeout(resolve, STALL_MS);
      this.#running.get(chatId)?.then(resolve);
    });
    clearTimeout(timer);
    this.#freeSlots++;
    this.#fillSlots();
  }

  async #run(chatId: number): Promise<void> {
    do await this.#job(chatId);
    while (this.#wokenAgain.delete(chatId));
    this.#running.delete(chatId);
  }
}
