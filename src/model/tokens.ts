function tokensOfCharacter(character: string): number {
  if (/[a-z ]/i.test(character)) return 0.27;
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(character)) return 1;
  if (/[\p{L}\p{M}]/u.test(character)) return 0.5;
  return character.length > 1 ? 2 : 0.8;
}

/** Each model has its own tokenizer, so this goes by script, and errs on the high side for prose. */
export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const character of text) tokens += tokensOfCharacter(character);
  return Math.ceil(tokens);
}

/** The start of the text that fits, ending with a sentence or a word where one ends late enough. */
export function clipToTokens(text: string, maxTokens: number): string {
  let [tokens, head] = [0, ''];
  for (const character of text) {
    tokens += tokensOfCharacter(character);
    if (tokens > maxTokens) {
      const endings = [/^.*\p{Sentence_Terminal}/su, /^.*(?=\s)/su].map((ending) => ending.exec(head)?.[0] ?? '');
      return endings.find(({ length }) => length > head.length / 2) ?? head;
    }
    head += character;
  }
  return text;
}
