import type { Lettering } from './lettering.ts';

/** One step along the horizontal axis. */
interface Point {
  /** Null leaves a gap in a line. */
  value: number | null;
  /** Written over it. */
  figure?: string | undefined;
  /** Written under it. */
  tick?: string | undefined;
}

export type Plot =
  | { kind: 'columns'; points: Point[] }
  /** From 0 to 100. */
  | { kind: 'line'; points: Point[] }
  /** Parts of a whole, the darkest first. */
  | { kind: 'shares'; parts: { value: number; label: string }[] }
  | { kind: 'note'; text: string };

/** A plot is drawn from the origin, across this width. */
export interface Canvas {
  lettering: Lettering;
  width: number;
  colour: string;
}

export const COLOURS = { ink: '#1f2933', faint: '#52606d', track: '#e4e7eb' };
export const HEIGHTS: Record<Plot['kind'], number> = { columns: 200, line: 230, shares: 110, note: 56 };

/** A phone shows the picture at about a third of its size. */
const SMALL = { size: 30, colour: COLOURS.faint };
const FIGURE_ROOM = 36;
const TICK_ROOM = 42;
const SHADES = [1, 0.5, 0.18];

const rect = (x: number, y: number, width: number, height: number, fill: string, opacity = 1): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="5" fill="${fill}" fill-opacity="${opacity}"/>`;

/** Centred on x, unless that would take it over an edge. */
function centred(
  { lettering, width }: Canvas,
  text: string | undefined,
  x: number,
  y: number,
  room: number,
  bold = false,
): string {
  if (!text) return '';
  const style = { ...SMALL, bold, anchor: 'middle' as const, maxWidth: room, ...(bold && { colour: COLOURS.ink }) };
  const half = Math.min(room, lettering.widthOf(text, style)) / 2;
  return lettering.text(text, Math.max(half, Math.min(width - half, x)), y, style);
}

/** The width that each point's tick, or figure, may take. */
function roomFor(points: Point[], part: 'tick' | 'figure', width: number): number {
  return (0.94 * width) / Math.max(1, points.filter((point) => point[part]).length);
}

function columns(canvas: Canvas, points: Point[]): string[] {
  const { width, colour } = canvas;
  const floor = HEIGHTS.columns - TICK_ROOM;
  const step = width / points.length;
  const most = Math.max(1, ...points.map(({ value }) => value ?? 0));
  return points.flatMap(({ value, figure, tick }, index) => {
    const height = value ? Math.max(14, ((floor - FIGURE_ROOM) * value) / most) : 6;
    const x = (index + 0.5) * step;
    return [
      rect(x - 0.38 * step, floor - height, 0.76 * step, height, value ? colour : COLOURS.track),
      centred(canvas, figure, x, floor - height - 9, roomFor(points, 'figure', width), true),
      centred(canvas, tick, x, HEIGHTS.columns - 6, roomFor(points, 'tick', width)),
    ];
  });
}

function line(canvas: Canvas, points: Point[]): string[] {
  const { lettering, width, colour } = canvas;
  const [left, top, floor] = [72, 16, HEIGHTS.line - TICK_ROOM - 6];
  const xOf = (index: number): number => left + ((index + 0.5) * (width - left)) / points.length;
  const yOf = (value: number): number => floor - ((floor - top) * value) / 100;
  const dots = points.flatMap(({ value }, index) => (value === null ? [] : [[xOf(index), yOf(value)]]));
  return [
    ...[0, 50, 100].flatMap((value) => [
      rect(left, yOf(value) - 1, width - left, 2, COLOURS.track),
      lettering.text(String(value), left - 14, yOf(value) + 10, { ...SMALL, anchor: 'end' }),
    ]),
    `<polyline points="${dots.join(' ')}" fill="none" stroke="${colour}" stroke-width="6" stroke-linejoin="round"/>`,
    ...dots.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="9" fill="${colour}"/>`),
    ...points.map(({ tick }, index) =>
      centred(canvas, tick, xOf(index), HEIGHTS.line - 6, roomFor(points, 'tick', width - left)),
    ),
  ];
}

function shares({ lettering, width, colour }: Canvas, parts: { value: number; label: string }[]): string[] {
  const [sliver, gap, key] = [14, 4, 38];
  const total = parts.reduce((sum, { value }) => sum + value, 0);
  const present = parts.filter(({ value }) => value > 0).length;
  const free = width - present * (sliver + gap) + gap;
  const labels = parts.reduce((sum, { label }) => sum + lettering.widthOf(label, SMALL), 0);
  const size = SMALL.size * Math.min(1, (width - parts.length * (key + 20)) / labels);
  const space = (width - (labels * size) / SMALL.size - parts.length * key) / Math.max(1, parts.length - 1);
  let [barX, keyX] = [0, 0];
  return parts.flatMap(({ value, label }, index) => {
    const length = value > 0 ? sliver + (free * value) / total : 0;
    const drawn = [
      rect(barX, 10, length, 46, colour, SHADES[index]),
      rect(keyX, 76, 28, 28, colour, SHADES[index]),
      lettering.text(label, keyX + key, 101, { ...SMALL, size }),
    ];
    barX += length && length + gap;
    keyX += key + lettering.widthOf(label, { ...SMALL, size }) + space;
    return drawn;
  });
}

export function drawPlot(canvas: Canvas, plot: Plot): string[] {
  switch (plot.kind) {
    case 'columns':
      return columns(canvas, plot.points);
    case 'line':
      return line(canvas, plot.points);
    case 'shares':
      return shares(canvas, plot.parts);
    case 'note':
      return [canvas.lettering.text(plot.text, 0, 40, { ...SMALL, maxWidth: canvas.width })];
  }
}
