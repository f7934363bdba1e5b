import { startOf } from '../../support/text.ts';

const MAX_SLUG_LENGTH = 40;

/** A title as part of an id or a file's name: "En el café" is "en-el-café". Empty when it has no letter or digit. */
export function slugOf(title: string): string {
  const words =
    title
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return startOf(words.join('-'), MAX_SLUG_LENGTH).replace(/-$/, '');
}
