import type { Line } from '../../messages/reply.ts';
import type { StoredAttachment, StoredReply } from '../../store/outbox.ts';
import type { Choice } from './action.ts';
import { type Part, plainText, toLine } from './wording/compose.ts';

/** The one message that a turn builds up. */
export class Draft {
  readonly #paragraphs: Line[][] = [];
  readonly #attachments: StoredAttachment[] = [];
  #choices: Choice[][] = [];
  readonly #extras: Choice[] = [];
  /** If it cannot be delivered by then, it is better not sent. */
  expiresAt: Date | null = null;

  get isEmpty(): boolean {
    return this.#paragraphs.length === 0 && this.#attachments.length === 0;
  }

  /** It is a recording or a picture and nothing else, so the message above it still holds the question and the choices. */
  get isOnlyMedia(): boolean {
    return this.#attachments.length > 0 && this.#paragraphs.length === 0 && this.choices.length === 0;
  }

  /** What has been said so far, without its styles. */
  get text(): string {
    return this.toReply().lines.map(plainText).join('\n');
  }

  get hasOffer(): boolean {
    return this.#choices.length > 0;
  }

  get choices(): Choice[] {
    return [...this.#choices.flat(), ...this.#extras];
  }

  /** Adds a paragraph, a line for each part. Parts that are absent are left out. */
  say(...parts: (Part | null | undefined | false)[]): void {
    const lines = parts.flatMap((part) => (part ? [toLine(part)] : []));
    if (lines.length > 0) this.#paragraphs.push(lines);
  }

  attach(attachment: StoredAttachment): void {
    this.#attachments.push(attachment);
  }

  /** Sets the choices, row by row. The first should be the one that carries the lesson on. */
  offer(...rows: (Choice | false)[][]): void {
    this.#choices = rows.map((row) => row.filter((choice) => choice !== false)).filter((row) => row.length > 0);
  }

  /** Adds a choice under whatever else is offered. */
  alsoOffer(choice: Choice): void {
    this.#extras.push(choice);
  }

  toReply(): StoredReply {
    return {
      lines: this.#paragraphs.flatMap((lines, index) => (index > 0 ? [[], ...lines] : lines)),
      choices: [...this.#choices, ...this.#extras.map((choice) => [choice])].map((row) =>
        row.map(({ label }) => label),
      ),
      attachments: this.#attachments,
    };
  }
}

const ROW_CHARACTERS = 30;
const ROW_CHOICES = 4;

/** Packs choices into rows that fit a phone. */
export function inRows(choices: Choice[]): Choice[][] {
  const longest = Math.max(1, ...choices.map(({ label }) => label.length));
  const perRow = Math.max(1, Math.min(ROW_CHOICES, Math.floor(ROW_CHARACTERS / longest)));
  return Array.from({ length: Math.ceil(choices.length / perRow) }, (_, row) =>
    choices.slice(row * perRow, (row + 1) * perRow),
  );
}
