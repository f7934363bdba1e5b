const PRONOUN = '(i|you|we|they|he|she|it|that|there|what|where|who|how)';

/** Each rule rewrites all through a sentence. A verb at the end is never shortened: "Yes, I am". */
const SHORTEN: [RegExp, string][] = [
  [/\bwill not\b/gi, "won't"],
  [/\bcan ?not\b/gi, "can't"],
  [/\b(do|does|did|is|are|was|were|have|has|had|would|should|could|must) not\b/gi, "$1n't"],
  [/\b(i) am(?= \w)/gi, "$1'm"],
  [/\b(you|we|they) are(?= \w)/gi, "$1're"],
  [new RegExp(`\\b${PRONOUN} is(?= \\w)`, 'gi'), "$1's"],
  [/\b(he|she|it) has(?= (been|got|never|just|already)\b)/gi, "$1's"],
  [/\b(i|you|we|they) have(?= (?!to\b)\w)/gi, "$1've"],
  [new RegExp(`\\b${PRONOUN} will(?= \\w)`, 'gi'), "$1'll"],
  [/\b(i|you|we|they|he|she) would(?= \w)/gi, "$1'd"],
];

const LENGTHEN: [RegExp, string][] = [
  [/\bwon't\b/gi, 'will not'],
  [/\bcan't\b/gi, 'cannot'],
  [/(\w)n't\b/gi, '$1 not'],
  [/\b(i)'m\b/gi, '$1 am'],
  [/(\w)'re\b/gi, '$1 are'],
  [/\b(he|she|it)'s(?= (been|got|had)\b)/gi, '$1 has'],
  [new RegExp(`\\b${PRONOUN}'s\\b`, 'gi'), '$1 is'],
  [/(\w)'ve\b/gi, '$1 have'],
  [/(\w)'ll\b/gi, '$1 will'],
  [/(\w)'d\b(?! better)/gi, '$1 would'],
];

/** An English sentence with each kind of contraction in it written both ways. */
export function withContractions(sentence: string): string[] {
  const forms = new Set([sentence.replaceAll('’', "'")]);
  for (const [pattern, replacement] of [...LENGTHEN, ...SHORTEN]) {
    for (const form of [...forms]) forms.add(form.replace(pattern, replacement));
  }
  return [...forms];
}
