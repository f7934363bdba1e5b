/** Someone's account on one platform. */
export interface Identity {
  platform: string;
  userId: string;
}

export const ACCESS_MODES = ['open', 'invite', 'list'] as const;

/** Who gets in, as far as the settings decide it. */
export interface AccessPolicy {
  mode: (typeof ACCESS_MODES)[number];
  /** Those whom the settings name. With none, anyone who is in may teach. */
  owners: Identity[];
  isOwner(account: Identity): boolean;
  isListed(account: Identity): boolean;
  /** The account that a typed id stands for. */
  accountNamed(id: string): Identity | null;
}

export const keyOf = ({ platform, userId }: Identity): string => `${platform} ${userId}`;
