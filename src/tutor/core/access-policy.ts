import type { Db } from '../../store/engine.ts';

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

/**
 * Who may have been revoked, as this process last heard, so that an open bot asks the store about nobody else. A hit
 * is always checked there. What another process revokes is learnt with the next tick.
 */
export class Revocations {
  readonly #keys = new Set<string>();

  get any(): boolean {
    return this.#keys.size > 0;
  }

  has(account: Identity): boolean {
    return this.#keys.has(keyOf(account));
  }

  /** Nobody is taken out again: a refresh could else undo a revocation that is just being saved. */
  add(accounts: Identity[]): void {
    for (const account of accounts) this.#keys.add(keyOf(account));
  }

  async refresh(db: Db): Promise<void> {
    this.add(await db.pass.findMany({ where: { revoked: true } }));
  }
}
