import { z } from 'zod';
import { baseLanguage, canonicalTag } from '../../language/codes.ts';
import { LEVELS, type Level } from '../../language/levels.ts';
import type { Sender } from '../../messages/incoming.ts';
import type { Member } from '../../messages/places.ts';
import type { Db } from '../../store/engine.ts';
import { type Chat, type Learner as LearnerRow, Prisma, type Study as StudyRow } from '../../store/generated/client.ts';
import { toJsonOrNull } from '../../store/json.ts';
import { clip, storable } from '../../support/text.ts';
import { guestIdOf } from './context.ts';
import { FALLBACK_LANGUAGE } from './wording/locales.ts';

export const savedActivity = z.object({ name: z.string(), state: z.unknown(), resumable: z.boolean() });
type SavedActivity = z.infer<typeof savedActivity>;

export type Learner = Omit<LearnerRow, 'activity'> & { activity: SavedActivity | null };
export type Study = Omit<StudyRow, 'paused' | 'level'> & { paused: SavedActivity | null; level: Level | null };

/** A learner, and where she stands in the language that she is learning. A turn changes it in place. */
export class Profile {
  readonly learner: Learner;
  study: Study | null = null;
  /** Her rows have been erased in this turn, so there is nothing to save or to go on with. */
  erased = false;
  /** Who pays in the turn that creates her: each detour rolls her back, with her id and what she has spent. */
  guestId: number | null = null;
  readonly #db: Db;
  #learnerAsSaved: Learner;
  #studyAsLoaded = 'null';

  private constructor(db: Db, row: LearnerRow) {
    this.#db = db;
    this.learner = { ...row, activity: savedActivity.safeParse(row.activity).data ?? null };
    this.#learnerAsSaved = { ...this.learner };
  }

  static load(db: Db, learnerId: number): Promise<Profile | null> {
    return Profile.#lock(db, Prisma.sql`${learnerId}`);
  }

  /** Locks her row until the transaction ends, so that turns in two of her chats cannot overwrite each other. */
  static async #lock(db: Db, id: Prisma.Sql): Promise<Profile | null> {
    const [row] = await db.$queryRaw<
      LearnerRow[]
    >`SELECT * FROM "Learner" WHERE id = (${id}) AND closure IS NULL FOR UPDATE`;
    if (!row) return null;
    const profile = new Profile(db, row);
    if (row.target) await profile.#loadStudy(row.target);
    return profile;
  }

  static find(db: Db, platform: string, userId: string): Promise<Profile | null> {
    const id = Prisma.sql`SELECT "learnerId" FROM "Account" WHERE platform = ${platform} AND "userId" = ${userId}`;
    return Profile.#lock(db, id);
  }

  static async ofSender(db: Db, chat: Chat, sender: Sender, now: Date): Promise<Profile> {
    const account = { platform: chat.platform, userId: sender.id };
    const profile = await Profile.find(db, chat.platform, sender.id);
    if (profile) return profile;
    const native = languageOf(sender);
    const data = { name: sender.name, native, homeId: chat.id, lastActiveAt: now, createdAt: now };
    const created = new Profile(db, await db.learner.create({ data: { ...data, accounts: { create: account } } }));
    created.guestId = guestIdOf(account, now);
    return created;
  }

  /** Puts away the language that she was learning, and takes up this one where she left it. */
  async switchTo(language: string): Promise<void> {
    await this.#saveStudy();
    this.learner.target = language;
    await this.#db.study.createMany({ data: { learnerId: this.learner.id, language }, skipDuplicates: true });
    await this.#loadStudy(language);
  }

  async save(): Promise<void> {
    const { id, activity } = this.learner;
    const changed = Object.entries(this.learner).filter(
      ([name, value]) => value !== this.#learnerAsSaved[name as keyof Learner],
    );
    const data = { ...Object.fromEntries(changed), activity: toJsonOrNull(activity) };
    await this.#db.learner.updateMany({ where: { id }, data });
    this.#learnerAsSaved = { ...this.learner };
    await this.#saveStudy();
  }

  async #loadStudy(language: string): Promise<void> {
    const where = { learnerId_language: { learnerId: this.learner.id, language } };
    const row = await this.#db.study.findUniqueOrThrow({ where });
    const level = LEVELS.find((each) => each === row.level) ?? null;
    this.study = { ...row, level, paused: savedActivity.safeParse(row.paused).data ?? null };
    this.#studyAsLoaded = JSON.stringify(this.study);
  }

  async #saveStudy(): Promise<void> {
    if (!this.study || JSON.stringify(this.study) === this.#studyAsLoaded) return;
    const { learnerId, language, paused, ...fields } = this.study;
    await this.#db.study.updateMany({
      where: { learnerId, language },
      data: { ...fields, paused: toJsonOrNull(paused) },
    });
  }
}

/** The best guess at someone's own language before she has said. */
export function languageOf(sender: Sender): string {
  const tag = canonicalTag(sender.language ?? '');
  return tag ? baseLanguage(tag) : FALLBACK_LANGUAGE;
}

const MAX_NAME_CHARACTERS = 40;

/** A name on one line, so that it cannot pass for other rows of a roster. */
export function nameOf({ id, name }: Member): string {
  const plain = storable(name ?? '')
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ')
    .trim();
  return clip(plain || id, MAX_NAME_CHARACTERS, { ellipsis: false });
}
