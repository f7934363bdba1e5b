import { isAlias, isMap, isScalar, isSeq, Lexer, type ParsedNode, parseAllDocuments, visit } from 'yaml';
import type { Findings, Place } from '../findings.ts';
import { quote } from '../wording.ts';
import {
  type Allowance,
  type Entry,
  itemsOf,
  MAX_COURSE_VALUES,
  placesIn,
  type Tree,
  textTree,
  tidy,
  tooDeep,
  tooLarge,
} from './tree.ts';
import { QUOTE_IT, reportSyntaxErrors } from './yaml-errors.ts';

const HARMLESS_CHARACTERS = 50_000;
/** `name: value` on a line of its own is eight tokens. */
const MAX_TOKENS = 8 * MAX_COURSE_VALUES;
/** `{text: a, gloss: b},` has four separators for three values. */
const MAX_SEPARATORS = 1.5 * MAX_COURSE_VALUES;
const MAX_UNPAIRED_BRACKETS = 1000;

/** Refuses a text before it is parsed: the parser needs hundreds of bytes for each token, and the lexer keeps none. */
function refuseHugeText(text: string): void {
  if (text.length < HARMLESS_CHARACTERS) return;
  let [tokens, separators, openBrackets] = [0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    tokens += 1;
    if (token === ',' || token === ':' || token === '-' || token === '---') separators += 1;
    if (token === '[' || token === '{') openBrackets += 1;
    if (token === ']' || token === '}') openBrackets -= 1;
    if (tokens > MAX_TOKENS || separators > MAX_SEPARATORS) throw tooLarge();
    if (Math.abs(openBrackets) > MAX_UNPAIRED_BRACKETS) throw tooDeep();
  }
}

/** Parses with the failsafe schema, in which 007, 1.50 and "no" stay as they were typed. */
export function parseYaml(file: string, written: string, allowance: Allowance, findings: Findings): Tree | undefined {
  // Text pasted from a web page or a word processor has no-break spaces, which are no spaces to YAML.
  const text = written.replaceAll('\u00A0', ' ');
  refuseHugeText(text);
  const placeAt = placesIn(file, text);
  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false });

  if (reportSyntaxErrors(documents, text, placeAt, findings)) return undefined;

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

function toTree(
  root: ParsedNode,
  placeAt: (offset: number) => Place,
  allowance: Allowance,
  findings: Findings,
): Tree | undefined {
  const targets = aliasTargets(root);
  const repeated = new Set(targets.values());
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
        const name = isScalar(key) ? tidy(key.source) : '[…]';
        if (isRepeat) allowance.spendCharacters(name.length);
        return { ...at, key: name, value: convert(value, at, depth + 1, isRepeat) };
      });
      return { ...place, kind: 'map', entries: withMerges(entries) };
    }
    if (isRepeat) allowance.spendCharacters(node.source.length);
    if (node.type === 'PLAIN' && /^(~|null)$/i.test(node.source))
      return { ...place, kind: 'empty', bareNull: node.source !== '~' };
    if (node.anchor && !repeated.has(node))
      findings.warn(place, `${quote(`&${node.anchor}`)} was not read as text. ${QUOTE_IT}`);
    if (node.type === 'PLAIN' && /^\d/.test(node.comment ?? ''))
      findings.warn(place, `${quote(`#${node.comment}`)} was read as a comment. ${QUOTE_IT}`);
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
