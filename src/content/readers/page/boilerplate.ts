import { type Block, isHeading } from './blocks.ts';

const SHORT_LENGTH = 200;

/** Labels and promotions that editors type between paragraphs, where no markup gives them away. */
const PROMOTION = new RegExp(
  `^[\\p{P}\\p{S} ]{0,4}(${[
    '(read|see|watch) (more|also|next)|also (read|see)|related( \\p{L}+)?|more|recommended|up next|don.t miss',
    'le[ae] también|lee más|te puede interesar|más información|(leia|veja) (também|mais)|(à )?(lire|voir) (aussi|également)',
    'leggi anche|lesen sie auch|mehr zum thema|auch interessant|(czytaj|zobacz) (też|także|również|więcej)|читайте также',
    '(photo|foto|image|bild|фото)s?( credit| source)?|tags?|filed under|schlagw(orte|örter)|etiquetas|share( this)?',
  ].join('|')}) ?([:|>»]|$)`,
  'iu',
);
const LABEL =
  /^\P{L}*(ad|advertisement|sponsored( content)?|(story|article) continues.{0,30}|continue reading.{0,10}|scroll to continue.*|loading|publicidade?|publicité|pubblicità|anzeige|werbung|reklama|реклама)\P{L}*$/iu;
const APPEAL =
  /^\P{L}*(click here|sign up (for|to|here)|subscribe (to|now|here)|follow (us|@|\S+( \S+){0,2} on (twitter|facebook|instagram))|like us on|©|copyright ([©ⓒ]|\d{4}))|all rights reserved/iu;

const CONTACT = /\w@[\w-]+\.\w/;

/** Takes away the headline, captions, promotions, lone links, and headings with nothing under them. */
export function withoutBoilerplate(blocks: Block[], title: string): Block[] {
  const kept = blocks.filter((block, index) => {
    const { text, element } = block;
    const isHeadline = text.replaceAll('\n', ' ') === title || (index < 3 && element.localName === 'h1');
    const isContact = index > 0 && index >= blocks.length - 2 && CONTACT.test(text.slice(0, SHORT_LENGTH));
    const isBoilerplate = text.length < SHORT_LENGTH && (isPromotion(block) || isContact || block.looksLikeCaption);
    return !isHeadline && !isBoilerplate && !isLoneLink(block);
  });
  return kept.slice(0, kept.findLastIndex((block) => !isHeading(block) || block.text.endsWith('.')) + 1);
}

function isPromotion({ text, linkShare }: Block): boolean {
  const isLabelledLink = linkShare > 0.6 && /^[\p{L} ]{3,30}: (?!http)/u.test(text);
  return isLabelledLink || PROMOTION.test(text) || LABEL.test(text) || APPEAL.test(text);
}

function isLoneLink(block: Block): boolean {
  return block.linkShare > 0.85 && !isHeading(block) && !/^(https?:|www\.)/.test(block.text) && !/\.$/.test(block.text);
}
