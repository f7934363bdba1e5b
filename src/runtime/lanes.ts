/** Runs one job at a time for each chat, and chats side by side. */
export class Lanes {
  readonly #running = new Map<number, Promise<void>>();
  readonly #wokenAgain = new Set<number>();
  readonly #job: (chatId: number) => Promise<void>;

  /** The job must not reject. */
  constructor(job: (chatId: number) => Promise<void>) {
    this.#job = job;
  }

  /** Starts the chat's job, or has it run once more after the run under way, which may have missed the news. */
  wake(chatId: number): void {
    if (this.#running.has(chatId)) this.#wokenAgain.add(chatId);
    else this.#running.set(chatId, this.#run(chatId));
  }

  get busy(): number {
    return this.#running.size;
  }

  async idle(): Promise<void> {
    while (this.#running.size > 0) await Promise.all(this.#running.values());
  }

  async #run(chatId: number): Promise<void> {
    do await this.#job(chatId);
    while (this.#wokenAgain.delete(chatId));
    this.#running.delete(chatId);
  }
}
