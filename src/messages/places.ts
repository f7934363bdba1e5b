/** In a channel only administrators write. A space holds other places, and nobody reads what is said in it. */
export type PlaceKind = 'group' | 'channel' | 'space';

/** Somewhere that the bot shares with several people. */
export interface PlaceInfo {
  address: string;
  kind: PlaceKind;
  title: string;
}

export type PlaceNews =
  /** The sender brought the bot in. With `formerly`, it is a place that the platform has moved from that address. */
  | { what: 'added'; formerly?: string }
  /** `upgraded`: it goes on at another address, which the bot may not be let into. */
  | { what: 'removed' | 'upgraded' }
  /** Its title or its administrators. */
  | { what: 'changed' }
  /** Of the sender. The same news may come twice. */
  | { what: 'joined' | 'left' };

export interface Member {
  id: string;
  name: string | null;
}

/** What a platform with shared places can be asked. Known failures are `SendError`s. */
export interface Places {
  /** Who administers it at this moment; nobody, if the bot is not in it. */
  administratorsOf(address: string): Promise<string[]>;
  /** Who is in it, as far as the platform tells. */
  membersOf(address: string): Promise<Member[]>;
  hasMember(address: string, userId: string): Promise<boolean>;
  /** A link by which to join it, or null if the bot may not make one. */
  linkTo(address: string): Promise<string | null>;
  /** The address of a private chat with someone, opened if need be, and never twice. */
  chatWith(userId: string): Promise<string>;
}

export interface PlacePlan {
  /** A plan with a key that was built before, even by a process that died over it, gives the same place. */
  key: string;
  kind: PlaceKind;
  title: string;
  description: string;
  administrators: string[];
}

/** For a platform on which a bot can make places. Known failures are `SendError`s. */
export interface Builder {
  /** Resolves to its address. A space is open to whoever has its link, and its administrators are invited. */
  build(plan: PlacePlan): Promise<string>;
  /** Lists a place in a space, and opens it to the members of that space. */
  putInSpace(address: string, spaceAddress: string): Promise<void>;
}
