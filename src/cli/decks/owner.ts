import { PLATFORMS } from '../../adapters/registry.ts';
import { terminalPlace } from '../../adapters/terminal/place.ts';
import type { Db } from '../../store/engine.ts';
import { SetupError } from '../../support/errors.ts';
import { Profile } from '../../tutor/core/profile.ts';

/** Whose cards an import makes. A terminal user who has never chatted is created; anyone else must have met the bot. */
export async function ownerNamed(db: Db, user: string, now: Date): Promise<Profile> {
  const [, platform, userId] = /^([^:]+):(.+)$/.exec(user) ?? [];
  if (platform && userId && PLATFORMS.some(({ name }) => name === platform)) {
    const account = await db.account.findUnique({ where: { platform_userId: { platform, userId } } });
    const profile = account && (await Profile.load(db, account.learnerId));
    if (!profile) throw new SetupError(`No learner has the account ${user}. She must write to the bot first.`);
    return profile;
  }
  const place = terminalPlace(user);
  const chat = await db.chat.upsert({ where: { platform_address: place }, create: place, update: {} });
  const { locale } = Intl.DateTimeFormat().resolvedOptions();
  return Profile.ofSender(db, chat, { id: user, name: user, language: locale, timeZone: null }, now);
}
