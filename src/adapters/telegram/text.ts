/** Telegram refuses text that has nothing to show. */
export function isBlank(text: string): boolean {
  return !/[^\s\p{Control}\p{Default_Ignorable_Code_Point}\u2800]/u.test(text);
}

/** Half a surrogate pair, as left by clipping an emoji, makes Telegram refuse the whole message. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
