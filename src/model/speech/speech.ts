export interface Audio {
  bytes: Uint8Array;
  mime: string;
}

export interface Speech {
  /**
   * Never rejects: null means that no audio can be made, and the caller offers the text instead.
   * `language` is a BCP 47 tag. `voices` are preferred names, best first; those of another engine are passed over.
   */
  speak(text: string, language: string, voices: string[]): Promise<Audio | null>;
}
