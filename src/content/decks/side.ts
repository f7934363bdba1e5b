import { stripVTControlCharacters } from 'node:util';
import { Parser } from 'htmlparser2';
import { startOf } from '../../support/text.ts';
import type { Side } from './deck.ts';

const FORMULA = /\\\((.+?)\\\)|\\\[(.+?)\\\]|\[\$\$?\](.+?)\[\/\$\$?\]|\[latex\](.+?)\[\/latex\]/gs;

const SYMBOLS = new Map(
  `alpha α,beta β,gamma γ,delta δ,epsilon ε,theta θ,lambda λ,mu μ,pi π,rho ρ,sigma σ,tau τ,phi φ,omega ω,Delta Δ,Sigma Σ,Omega Ω,times ×,cdot ·,div ÷,pm ±,le ≤,leq ≤,ge ≥,geq ≥,ne ≠,neq ≠,approx ≈,infty ∞,to →,rightarrow →,Rightarrow ⇒,sum ∑,prod ∏,int ∫,sqrt √,partial ∂,in ∈,subset ⊂,cup ∪,cap ∩,forall ∀,exists ∃,ldots …,dots …`
    .split(',')
    .map((pair) => pair.split(' ') as [string, string]),
);

const grouped = (term: string): string => (/^\\?\w+$/.test(term) ? term : `(${term})`);

function plainFormula(tex: string): string {
  return tex
    .replace(/\\(?:text\w*|math\w+|operatorname|ce)\{([^{}]*)\}/g, '$1')
    .replace(/([_^]|\\sqrt)\{([^{}]*)\}/g, (_, sign: string, term: string) =>
      sign === '\\sqrt' ? `√${grouped(term)}` : sign + grouped(term),
    )
    .replace(
      /\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
      (_, top: string, bottom: string) => `${grouped(top)}/${grouped(bottom)}`,
    )
    .replace(/\\(?:left|right|displaystyle|q?quad)\b|\\[,;! \\]|\$/g, ' ')
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) => SYMBOLS.get(name) ?? name);
}

/** MathJax and LaTeX as one would type them in a chat: "\(\frac{a}{2} \le \pi\)" gives "a/2 ≤ π". */
function plainMaths(text: string): string {
  return text.replace(FORMULA, (_, ...groups: (string | undefined)[]) => plainFormula(groups.find(Boolean) ?? ''));
}

const MAX_SIDE_CHARACTERS = 1500;
const MAX_SIDE_MEDIA = 4;
/** No file system has a longer name. */
const MAX_NAME_CHARACTERS = 255;

const BLOCKS =
  /^(br|p|div|h[1-6r]|li|[ou]l|d[dlt]|tr|table|blockquote|pre|section|article|header|footer|summary|center)$/;
const UNSEEN = /^(script|style|title|template|noscript|button|select|textarea|svg|canvas|iframe|rp)$/;
const SOUND = /\[sound:(.+?\.\w{2,5}|[^\]]*)\]/g;
/** What Anki leaves in a rendered card for its own player and answer box. */
const PLACEHOLDER = /\[anki:tts[^\]]*\].*?\[\/anki:tts\]|\[anki:play:[^\]]*\]|\[\[type:[^\]]*\]\]/gs;
const ANSWER_RULE = /<hr[^<>]*\bid=["']?answer\b[^<>]*>/i;
const MARKUP =
  /<\/?(?:a|b|i|u|p|br|hr|em|strong|span|div|font|img|sup|sub|ruby|[ou]l|li|h\d|style|table)(?:\s[^<>]*)?\/?>|&(?:[a-z]{2,8}|#x?[\da-f]+);/i;

export const hasMarkup = (text: string): boolean => MARKUP.test(text);
export const isBlank = ({ text, media }: Side): boolean => text === '' && media.length === 0;
export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

function isUnseen(tag: string, { style = '', hidden, class: classes = '' }: Record<string, string>): boolean {
  return UNSEEN.test(tag) || hidden !== undefined || /display\s*:\s*none/i.test(style) || /^tags?$/i.test(classes);
}

/** Pictures whose names start with "_" are a template's own ornaments. */
const isContent = (source: string): boolean => source !== '' && !/^(_|data:|https?:|\/\/)/i.test(source);

export function sideOfText(raw: string, pictures: string[] = []): Side {
  const media = [...pictures];
  const text = plainMaths(stripVTControlCharacters(raw))
    .replace(SOUND, (_, name: string) => {
      media.push(name);
      return ' ';
    })
    .replace(PLACEHOLDER, '')
    .replace(/[\u200B\uFEFF\u00AD]|(?![\t\n])\p{Cc}/gu, '')
    .split('\n')
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter((line) => line !== '' && line !== '•')
    .join('\n')
    .normalize('NFC');
  const names = media.filter((name) => name !== '' && name.length <= MAX_NAME_CHARACTERS);
  return {
    text: text.length > MAX_SIDE_CHARACTERS ? `${startOf(text, MAX_SIDE_CHARACTERS - 1)}…` : text,
    media: [...new Set(names.map((name) => name.normalize('NFC')))].slice(0, MAX_SIDE_MEDIA),
  };
}

export function sideOfHtml(html: string): Side {
  if (!/[<&]/.test(html)) return sideOfText(html.replaceAll('\n', ' '));
  const media: string[] = [];
  let text = '';
  let unseenDepth = 0;
  let preformatted = false;
  new Parser({
    onopentag(tag, attributes) {
      if (unseenDepth > 0 || isUnseen(tag, attributes)) unseenDepth++;
      else if (/^(img|audio|video|source)$/.test(tag) && isContent(attributes.src ?? ''))
        media.push(attributes.src ?? '');
      else if (tag === 'li') text += '\n• ';
      else if (tag === 'rt') text += '(';
      else if (tag === 'sup') text += '\uE000';
      else if (BLOCKS.test(tag)) text += '\n';
      preformatted ||= tag === 'pre';
    },
    ontext(piece) {
      if (unseenDepth === 0) text += preformatted ? piece : piece.replaceAll('\n', ' ');
    },
    onclosetag(tag) {
      if (unseenDepth > 0) unseenDepth--;
      else if (tag === 'rt') text += ')';
      else if (tag === 'td' || tag === 'th') text += '\t';
      else if (BLOCKS.test(tag)) text += '\n';
      preformatted &&= tag !== 'pre';
    },
  }).end(html);
  // A raised number is a power, and raised letters end an ordinal.
  return sideOfText(text.replace(/\uE000(?=[-−\d])/g, '^').replaceAll('\uE000', ''), media);
}

export function joinSides(sides: Side[]): Side {
  return sideOfText(
    sides.map(({ text }) => text).join('\n'),
    sides.flatMap(({ media }) => media),
  );
}

/** Anki's answer side repeats the question, above a rule if it has one. In a chat the question is still in sight. */
export function backOfHtml(html: string, front: Side): Side {
  const rule = ANSWER_RULE.exec(html)?.index ?? html.length;
  const [above, below] = [sideOfHtml(html.slice(0, rule)), sideOfHtml(html.slice(rule))];
  const asked = front.text.split('\n');
  const isNew = (line: string): boolean => !asked.includes(line) || asked.splice(asked.indexOf(line), 1).length === 0;
  const lines = [...above.text.split('\n').filter(isNew), ...below.text.split('\n')];
  return sideOfText(
    lines.filter((line, at) => line !== lines[at - 1]).join('\n'),
    [...above.media, ...below.media].filter((name) => !front.media.includes(name)),
  );
}
