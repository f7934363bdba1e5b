import { Parser } from 'htmlparser2';

/** A bare "<" is common in titles ("x < y", "Vec<T>"), so only what is surely a tag is taken for one. */
const NOT_A_TAG =
  /<(?!\/?(?:a|b|i|u|p|br|em|strong|span|div|code|cite|abbr|sup|sub|font|small|img|h\d)(?:\s[^<>]*)?\/?>)/gi;

/** A short piece of HTML as text, with its entities resolved. */
export function textOfHtml(html: string): string {
  if (!/[<&]/.test(html)) return html;
  let text = '';
  new Parser({
    ontext(piece) {
      text += piece;
    },
    onclosetag(name) {
      if (/^(br|p|div|h\d)$/.test(name)) text += ' ';
    },
  }).end(html.replace(NOT_A_TAG, '&lt;'));
  return text;
}
