import { decodeText } from '../../../files/decode-text.ts';
import type { Findings } from '../findings.ts';
import { parseJson } from './json.ts';
import { type Allowance, type Tree, tooDeep } from './tree.ts';
import { parseYaml } from './yaml.ts';

/** What the files of one course share while they are parsed. */
export interface Parsing {
  findings: Findings;
  allowance: Allowance;
  /** The languages named so far, which tell an old code page from its neighbours. */
  languages: string[];
}

const LANGUAGE_SETTING = /language["']?[ \t]{0,8}:[ \t]{0,8}["']?([a-z]{2,3})(?=[-_"',\s])/gi;
const HEAD_BYTES = 2048;

/** Undefined after a fault. Throws a `FileError` for a file that is no text, or is past a limit. */
export function parseDocument(
  file: string,
  bytes: Uint8Array,
  { findings, allowance, languages }: Parsing,
): Tree | undefined {
  if (languages.length === 0) {
    const head = Buffer.from(bytes.subarray(0, HEAD_BYTES)).toString('latin1');
    languages.push(...Array.from(head.matchAll(LANGUAGE_SETTING), ([, code = '']) => code));
  }
  const { text: decoded, guessedEncoding } = decodeText(bytes, { languages });
  const text = withoutFence(decoded);
  allowance.spendCharacters(text.length);
  if (guessedEncoding) {
    findings.warn(
      { file, line: null },
      `It is not in UTF-8, and was read as ${guessedEncoding}. If letters look wrong, save it as UTF-8.`,
    );
  }
  try {
    return (isJson(file, text) ? parseJson : parseYaml)(file, text, allowance, findings);
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** A course copied from a chat comes between lines of ```. They are blanked, so that line numbers hold. */
function withoutFence(text: string): string {
  const opening = /^(\s*)```\w* *\n/.exec(text);
  if (!opening) return text;
  const body = text.slice(opening[0].length).trimEnd();
  return `${opening[1]}\n${body.replace(/```$/, '')}`;
}

/** The content counts for more than the name, which chat programs and editors change. */
function isJson(file: string, text: string): boolean {
  const start = text.trimStart();
  return /^(\{\s*"|\/[/*])/.test(start) || (/\.json$/i.test(file) && /^[{[]/.test(start));
}
