import type { CardKind, FileCard } from '../deck.ts';

/** An exported note says in its id and its tag which card it was, so that it is known when it comes back. */
export const ownGuid = (language: string, key: string): string => `tertulia/${language}/${key}`;
export const ownTag = (kind: string): string => `tertulia::${kind}`;

export function ownCardOf(guid: string, tags: string): FileCard['own'] {
  const key = /^tertulia\/[\w-]+\/([!-~]{1,200})$/.exec(guid)?.[1];
  const kinds: CardKind[] = ['word', 'gap'];
  return key ? { key, kind: kinds.find((kind) => tags.split(' ').includes(ownTag(kind))) ?? 'deck' } : undefined;
}
