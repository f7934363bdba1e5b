import { z } from 'zod';
import { PLATFORMS } from '../../adapters/registry.ts';
import { isTerminal } from '../../adapters/terminal/place.ts';
import { ACCESS_MODES, type AccessPolicy, type Identity } from '../../tutor/core/access-policy.ts';

const SERVERS = PLATFORMS.flatMap(({ name, userIds: { servers } }) =>
  servers ? [{ platform: name, ...servers }] : [],
);
const USER_HINT = PLATFORMS.map(({ userIds }) => userIds.hint).join(', ');
const SERVER_HINT = SERVERS.map(({ hint }) => hint).join(', ');

function accountNamed(id: string): Identity | null {
  const platform = PLATFORMS.find(({ userIds }) => userIds.pattern.test(id));
  return platform ? { platform: platform.name, userId: id } : null;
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
    (entry) => accountNamed(entry) !== null || SERVERS.some(({ namedBy }) => namedBy(entry)),
    `takes ${USER_HINT}, and ${SERVER_HINT}, with commas between`,
  ),
};

type AccessSettings = z.infer<z.ZodObject<typeof accessFields>>;

export function accessPolicy(settings: AccessSettings): AccessPolicy {
  const { TERTULIA_OWNERS: ownerIds, TERTULIA_ALLOW_LIST: entries } = settings;
  const servers = SERVERS.map((each) => ({ ...each, listed: new Set(entries.map(each.namedBy)) }));
  // Letter case counts: on Matrix, ids that differ in it can be different people.
  const isAmong = (ids: string[], { platform, userId }: Identity): boolean =>
    ids.includes(userId) && accountNamed(userId)?.platform === platform;
  return {
    // An allow list alone closes the bot, so that forgetting TERTULIA_ACCESS does not leave it open to everyone.
    mode: settings.TERTULIA_ACCESS ?? (entries.length > 0 ? 'list' : 'open'),
    owners: ownerIds.flatMap((id) => accountNamed(id) ?? []),
    isOwner: (account) => isTerminal(account.platform) || isAmong(ownerIds, account),
    isListed: (account) =>
      isAmong(entries, account) ||
      servers.some(
        ({ platform, listed, ofUser }) => platform === account.platform && listed.has(ofUser(account.userId)),
      ),
    accountNamed,
  };
}
