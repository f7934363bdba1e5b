import {
  type ErrorCode,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  parseAllDocuments,
  visit,
} from 'yaml';
import type { Findings, Place } from './findings.ts';
import {
  type Allowance,
  type Entry,
  itemsOf,
  MAX_COURSE_VALUES,
  placesIn,
  type Tree,
  textTree,
  tooDeep,
  tooLarge,
} from './tree.ts';
import { quote } from './wording.ts';

const QUOTE_IT = 'Put the whole text in double quotes.';
const ALIGN_IT =
  'Line it up with the entries beside it. Put a text in double quotes if it holds ": " or starts with a sign.';

const REMEDIES: Partial<Record<ErrorCode, [problem: string, remedy: string]>> = {
  TAB_AS_INDENT: ['This line is indented with a tab.', 'Indent with spaces.'],
  BAD_INDENT: ['The indentation is wrong, or a bracket above is not closed.', ALIGN_IT],
  BLOCK_AS_IMPLICIT_KEY: ['A text holds ": ", or the next line is indented too far.', ALIGN_IT],
  BLOCK_IN_FLOW: ['A text between brackets holds ": ".', QUOTE_IT],
  MULTILINE_IMPLICIT_KEY: ['This line has no "name: value".', 'Put a colon and a space after the name.'],
  MISSING_CHAR: ['A closing quote, a comma, a colon or a dash is missing.', `Add it. ${ALIGN_IT}`],
  BAD_DQ_ESCAPE: ['A text in double quotes has a lone backslash.', "Use 'single quotes' around it."],
  BAD_SCALAR_START: ['A text starts with a sign that YAML reserves.', QUOTE_IT],
  BAD_ALIAS: ['A text starts with * or &, which YAML reserves.', QUOTE_IT],
  TAG_RESOLVE_FAILED: ['A text starts with !, which YAML reserves.', QUOTE_IT],
  UNEXPECTED_TOKEN: ['The line goes on after a closing quote or bracket, or is out of place.', ALIGN_IT],
};

/** `name: value` on a line of its own is eight of the lexer's tokens. */
const TOKENS_PER_VALUE = 8;

/** Parses with the failsafe schema, in which 007, 1.50 and "no" stay as they were typed. */
export function parseYaml(file: string, written: string, allowance: Allowance, findings: Findings): Tree | undefined {
  // Text pasted from a web page or a word processor is indented with no-break spaces.
  const text = written.replace(/^[ \u00A0]+/gm, (indent) => ' '.repeat(indent.length));
  refuseHugeText(text);
  const placeAt = placesIn(file, text);
  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });

  const slips = documents.flatMap(({ errors, warnings }) => [
    ...errors,
    ...warnings.filter(({ code, pos }) => code === 'TAG_RESOLVE_FAILED' && !text.startsWith('!!', pos[0])),
  ]);
  let lastLine = Number.NEGATIVE_INFINITY;
  for (const { code, pos } of slips.sort((a, b) => a.pos[0] - b.pos[0])) {
    if (code === 'RESOURCE_EXHAUSTION') throw tooDeep();
    const place = placeAt(pos[0]);
    const [problem, remedy] = REMEDIES[code] ?? ['This is not valid YAML.', ALIGN_IT];
    // One slip upsets the lines that follow it.
    if ((place.line ?? 0) > lastLine + 1) findings.fault(place, problem, remedy);
    lastLine = place.line ?? 0;
  }
  if (slips.length > 0) return undefined;

  const [root, second] = documents.flatMap(({ contents }) =>
    !contents || (isScalar(contents) && !contents.value) ? [] : contents,
  );
  if (second) {
    return findings.fault(
      placeAt(second.range[0]),
      'A second document starts here.',
      'Remove the "---" above, or give each topic a file of its own.',
    );
  }
  return root ? toTree(root, placeAt, allowance, findings) : { file, line: 1, kind: 'empty' };
}

/** The parser needs hundreds of bytes for each token, whereas the lexer keeps none. */
function refuseHugeText(text: string): void {
  const maxTokens = MAX_COURSE_VALUES * TOKENS_PER_VALUE;
  if (text.length < maxTokens / 2) return;
  let tokens = 0;
  for (const _ of new Lexer().lex(text)) if (++tokens > maxTokens) throw tooLarge();
}

function toTree(
  root: ParsedNode,
  placeAt: (offset: number) => Place,
  allowance: Allowance,
  findings: Findings,
): Tree | undefined {
  const targets = aliasTargets(root);
  let isBroken = false;

  const convert = (node: ParsedNode | null, near: Place, depth: number, isRepeat: boolean): Tree => {
    allowance.spendValue(depth);
    if (node === null) return { ...near, kind: 'empty' };
    const place = placeAt(node.range[0]);
    if (isAlias(node)) {
      const target = targets.get(node);
      if (target) return convert(target, place, depth + 1, true);
      isBroken = true;
      findings.fault(place, `${quote(`*${node.source}`)} starts with *, which YAML reserves.`, QUOTE_IT);
      return { ...place, kind: 'empty' };
    }
    if (isSeq(node))
      return { ...place, kind: 'list', items: node.items.map((item) => convert(item, place, depth + 1, isRepeat)) };
    if (isMap(node)) {
      const entries = node.items.map(({ key, value }): Entry => {
        const at = placeAt(key.range[0]);
        const name = isScalar(key) ? key.source.trim() : '[…]';
        if (isRepeat) allowance.spendCharacters(name.length);
        return { ...at, key: name, value: convert(value, at, depth + 1, isRepeat) };
      });
      return { ...place, kind: 'map', entries: withMerges(entries) };
    }
    if (isRepeat) allowance.spendCharacters(node.source.length);
    if (node.type === 'PLAIN' && /^(~|null)$/i.test(node.source))
      return { ...place, kind: 'empty', bareNull: node.source !== '~' };
    return textTree(place, node.source);
  };

  const tree = convert(root, placeAt(0), 0, false);
  return isBroken ? undefined : tree;
}

/** One pass for all aliases: the library's own `resolve` walks the document for each. */
function aliasTargets(root: ParsedNode): Map<unknown, ParsedNode | undefined> {
  const anchors = new Map<string, ParsedNode>();
  const targets = new Map<unknown, ParsedNode | undefined>();
  visit(root, {
    Alias: (_, alias) => void targets.set(alias, anchors.get(alias.source)),
    Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node as ParsedNode)),
  });
  return targets;
}

/** `<<: *defaults` brings in the entries that the map does not have itself. */
function withMerges(entries: Entry[]): Entry[] {
  const own = entries.filter(({ key }) => key !== '<<');
  if (own.length === entries.length) return entries;
  const taken = new Set(own.map(({ key }) => key));
  const merged = entries
    .flatMap(({ key, value }) => (key === '<<' ? itemsOf(value) : []))
    .flatMap((source) => (source.kind === 'map' ? source.entries : []))
    .filter(({ key }) => !taken.has(key) && taken.add(key));
  return [...own, ...merged];
}
