/** Telegram refuses text that has nothing to show. */
export function isBlank(text: string): boolean {
  return !/[^\s\p{Control}\p{Default_Ignorable_Code_Point}\u2800]/u.test(text);
}
