export const MEGABYTE = 1024 * 1024;

/** The most that a Telegram bot can download, so that a file which loads from disk can also be sent to the bot. */
export const MAX_FILE_BYTES = 20 * MEGABYTE;

/** An Anki package with its media is often larger than that, so one on the disk may be. */
export const MAX_DISK_PACKAGE_BYTES = 150 * MEGABYTE;

export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;

export const MAX_ARCHIVE_ENTRIES = 20_000;

export const MAX_PAGE_BYTES = 10 * MEGABYTE;

export const MAX_PARSE_MS = 30_000;

export const MAX_PARSE_MEMORY_BYTES = 1024 * MEGABYTE;

export function megabytes(bytes: number): string {
  return `${Math.ceil((bytes / MEGABYTE) * 10) / 10} MB`;
}
