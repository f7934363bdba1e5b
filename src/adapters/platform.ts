import type { z } from 'zod';
import type { Adapter } from '../messages/adapter.ts';
import type { Verdict } from '../support/verdict.ts';

/** The values that a platform's adapter has saved in the store, by name. */
export type SavedValues = ReadonlyMap<string, string>;

/** A secret in the data folder, for encrypting what an adapter saves. Backups carry it. */
export interface KeyFile {
  read(): Promise<string | null>;
  readOrCreate(): Promise<string>;
}

/** A port that the adapter listens on. `prefix` is what precedes `_HOST` and `_PORT` in the names of its settings. */
export interface Listener {
  prefix: string;
  host: string;
  port: number | undefined;
}

/** How the settings name a platform's users. Each hint is part of the message for an entry that fits no platform. */
interface UserIds {
  pattern: RegExp;
  hint: string;
  /** For a platform whose users can be allowed a whole server at a time. */
  servers?: { hint: string; namedBy(entry: string): string | undefined; ofUser(userId: string): string };
}

/**
 * All that the command line knows of a platform. Every command loads this description, so `createAdapter` and `check`
 * load the SDK with `import()`, and only once the settings turn the platform on.
 */
export interface Platform<Fields extends z.ZodRawShape, Settings = z.infer<z.ZodObject<Fields>>> {
  /** The same as its adapter's `platform`. */
  name: string;
  /** As the doctor prints it. */
  title: string;
  /** Its settings, by their names in the environment. */
  fields: Fields;
  /** A message for each setting that lacks another. */
  missingSettings?(has: (name: keyof Fields) => boolean): (string | false)[];
  userIds: UserIds;
  listeners?(settings: Settings): Listener[];
  /** Null when the settings leave it off. */
  createAdapter(settings: Settings, keyFile: KeyFile): Promise<Adapter | null>;
  /** `check` is given the saved values whose names start with one of these. */
  checkedValues?: string[];
  /** The doctor's line. It must not disturb a running bot, and throws the `SetupError` that a start would. */
  check(settings: Settings, keyFile: KeyFile, saved: SavedValues): Promise<Verdict>;
}
