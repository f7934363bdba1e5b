import { z } from 'zod';
import { isTerminal } from '../../adapters/terminal/place.ts';
import { ACCESS_MODES, type AccessPolicy, type Identity } from '../../tutor/core/access-policy.ts';

const TELEGRAM_USER = /^[1-9]\d{0,18}$/;
const MATRIX_USER = /^@[^\s:*]+:[^\s/*]+$/;
/** `example.org`, which may also be written `:example.org`, `*:example.org` or `@*:example.org`. */
const HOMESERVER = /^(?:(?:@?\*)?:)?((?:[a-z\d-]+\.)+[a-z][a-z\d-]*|localhost|\d+(?:\.\d+){3})(:\d+)?$/i;

const USER_HINT =
  'Telegram ids such as 123456789 (not @names: /access tells yours), Matrix ids such as @ana:example.org';

function accountNamed(id: string): Identity | null {
  if (TELEGRAM_USER.test(id)) return { platform: 'telegram', userId: id };
  return MATRIX_USER.test(id) ? { platform: 'matrix', userId: id } : null;
}

function listOf(fits: (entry: string) => boolean, error: string): z.ZodType<string[], string | undefined> {
  return z
    .string()
    .default('')
    .transform((text) => text.split(/[\s,;"']+/).filter((entry) => entry !== ''))
    .refine((entries) => entries.every(fits), { error });
}

export const accessFields = {
  TERTULIA_ACCESS: z
    .string()
    .toLowerCase()
    .pipe(z.enum(ACCESS_MODES, { error: `must be one of ${ACCESS_MODES.join(', ')}` }))
    .optional(),
  TERTULIA_OWNERS: listOf((entry) => accountNamed(entry) !== null, `takes ${USER_HINT}, with commas between`),
  TERTULIA_ALLOW_LIST: listOf(
    (entry) => accountNamed(entry) !== null || HOMESERVER.test(entry),
    `takes ${USER_HINT}, and homeservers such as example.org, with commas between`,
  ),
};

type AccessSettings = z.infer<z.ZodObject<typeof accessFields>>;

export function accessPolicy(settings: AccessSettings): AccessPolicy {
  const { TERTULIA_OWNERS: ownerIds, TERTULIA_ALLOW_LIST: entries } = settings;
  const homeservers = new Set(entries.map((entry) => HOMESERVER.exec(entry)?.slice(1).join('').toLowerCase()));
  // Letter case counts: on Matrix, ids that differ in it can be different people.
  const isAmong = (ids: string[], { platform, userId }: Identity): boolean =>
    ids.includes(userId) && accountNamed(userId)?.platform === platform;
  return {
    // Whoever writes a list means it, and must not be left with an open bot for want of a second setting.
    mode: settings.TERTULIA_ACCESS ?? (entries.length > 0 ? 'list' : 'open'),
    owners: ownerIds.flatMap((id) => accountNamed(id) ?? []),
    isOwner: (account) => isTerminal(account.platform) || isAmong(ownerIds, account),
    isListed: (account) =>
      isAmong(entries, account) ||
      (account.platform === 'matrix' && homeservers.has(account.userId.replace(/^[^:]*:/, '').toLowerCase())),
    accountNamed,
  };
}
