import { clip } from '../../support/text.ts';
import { escapeXml, FONT_FAMILY } from './png.ts';

export interface Bar {
  label: string;
  percent: number;
  /** In small print under the label. */
  note: string;
}

const WIDTH = 1000;
const MARGIN = 36;
const TOP = 104;
const ROW_HEIGHT = 72;
const BAR = { left: 520, width: 360, height: 28 };
const COLOURS = { ink: '#1f2933', faint: '#616e7c', track: '#e4e7eb', bar: '#2a7f62' };

function text(content: string, maxCharacters: number, attributes: string): string {
  return `<text ${attributes}>${escapeXml(clip(content, maxCharacters))}</text>`;
}

function row({ label, percent, note }: Bar, index: number): string {
  const bar = (width: number, fill: string): string =>
    `<rect x="${BAR.left}" y="10" width="${width}" height="${BAR.height}" rx="4" fill="${fill}"/>`;
  return `<g transform="translate(0 ${TOP + index * ROW_HEIGHT})">
    ${text(label, 28, `x="${MARGIN}" y="22" font-size="25"`)}
    ${text(note, 46, `x="${MARGIN}" y="48" font-size="18" fill="${COLOURS.faint}"`)}
    ${bar(BAR.width, COLOURS.track)}${bar((BAR.width * percent) / 100, COLOURS.bar)}
    ${text(`${percent}%`, 4, `x="${WIDTH - MARGIN}" y="33" font-size="24" text-anchor="end"`)}
  </g>`;
}

/** Horizontal bars from 0 to 100%, as an SVG that can be read on a phone. */
export function barChart(title: string, bars: Bar[]): string {
  const size = `width="${WIDTH}" height="${TOP + bars.length * ROW_HEIGHT + MARGIN / 2}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT_FAMILY}" fill="${COLOURS.ink}">
    <rect ${size} fill="white"/>
    ${text(title, 42, `x="${MARGIN}" y="62" font-size="32" font-weight="bold"`)}
    ${bars.map(row).join('')}
  </svg>`;
}
