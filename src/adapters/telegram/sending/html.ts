import type { Line, Span, Style } from '../../../messages/reply.ts';
import { storable } from '../../../support/text.ts';
import { MAX_LINK_CHARACTERS, type Mark, split } from './split.ts';

const TAGS: Record<Style, string> = { bold: 'b', italic: 'i', strike: 's', code: 'code' };

interface Run {
  text: string;
  tag?: string;
  href?: string;
}

type Styled = Mark & Omit<Run, 'text'>;

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

/** Web links only: a `tg:` link would act inside the reader's app. */
function hrefOf(link: string): string | null {
  const href = URL.canParse(link) ? new URL(link).href : '';
  return /^https?:/.test(href) && href.length <= MAX_LINK_CHARACTERS ? href : null;
}

function runOf(span: Span): Run {
  if (typeof span === 'string') return { text: span };
  if ('style' in span) return { text: span.text, tag: TAGS[span.style] };
  if ('command' in span) {
    // A tap sends a plain command without its arguments, but copies code whole.
    return { text: `/${span.command}`, tag: /^\w+$/.test(span.command) ? undefined : 'code' };
  }
  const href = hrefOf(span.link);
  const text = span.text || span.link;
  return href ? { text, tag: 'a', href } : { text };
}

function flatten(lines: Line[]): { text: string; marks: Styled[] } {
  let text = '';
  const marks: Styled[] = [];
  for (const line of lines) {
    for (const { text: added, tag, href } of line.map(runOf)) {
      const start = text.length;
      text += storable(added);
      if (tag && text.length > start) marks.push({ start, end: text.length, tag, href });
    }
    text += '\n';
  }
  return { text, marks };
}

/** The HTML of each message that the lines take; none if they have nothing to show. */
export function renderHtml(lines: Line[]): string[] {
  const { text, marks } = flatten(lines);
  return split(text, marks).map((part) => {
    let html = '';
    let at = part.start;
    for (const { start, end, tag, href } of part.marks) {
      const attributes = href ? ` href="${escapeHtml(href)}"` : '';
      html += `${escapeHtml(text.slice(at, start))}<${tag}${attributes}>${escapeHtml(text.slice(start, end))}</${tag}>`;
      at = end;
    }
    return html + escapeHtml(text.slice(at, part.end));
  });
}
