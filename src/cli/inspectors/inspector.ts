/** What one source holds: `fields` is what `--json` prints, and `summary` says the same to a person. */
export type Inspection =
  { kind: string; fields: object; summary: string[]; warnings: string[] } | { error: string; fields?: object };

export interface Source {
  /** A path or a URL, as it was typed. */
  name: string;
  is: 'url' | 'folder' | 'file';
  /** A file's content, unless it cannot be read or is too large. */
  bytes?: Uint8Array | undefined;
}

export interface Inspector {
  /** Completes "Give …" in the message for a source that no inspector takes. */
  reads: string;
  takes(source: Source): boolean;
  /** Null when a closer look shows that the source is for another inspector. */
  inspect(source: Source): Promise<Inspection | null>;
}
