import type { Font } from 'fontkit';
import { escapeXml, fontPaths } from './png.ts';

interface TextStyle {
  size: number;
  colour: string;
  bold?: boolean;
  anchor?: 'start' | 'middle' | 'end';
  /** A text that would be wider is set smaller. */
  maxWidth?: number;
}

/** Sets text in the font that pictures have. */
export interface Lettering {
  /** False if some letter would come out as a box. */
  covers(text: string): boolean;
  widthOf(text: string, style: TextStyle): number;
  text(text: string, x: number, y: number, style: TextStyle): string;
}

/** They steer the direction of text in a chat, and have no glyph. */
const visible = (text: string): string => text.replace(/[\p{Bidi_Control}\p{Cc}]/gu, '');

let loading: Promise<Lettering> | undefined;

async function load(): Promise<Lettering> {
  const { openSync } = await import('fontkit');
  const paths = fontPaths();
  const [regular, bold] = [openSync(paths.regular) as Font, openSync(paths.bold) as Font];
  const widthOf = (text: string, style: TextStyle): number => {
    const font = style.bold ? bold : regular;
    return (font.layout(visible(text)).advanceWidth * style.size) / font.unitsPerEm;
  };
  return {
    widthOf,
    covers: (text) =>
      [...visible(text)].every((sign) =>
        [regular, bold].every((font) => font.hasGlyphForCodePoint(sign.codePointAt(0) ?? 0)),
      ),
    text(text, x, y, style) {
      const size = style.size * Math.min(1, (style.maxWidth ?? Number.POSITIVE_INFINITY) / widthOf(text, style));
      const looks = `font-size="${size}" font-weight="${style.bold ? 'bold' : 'normal'}" fill="${style.colour}"`;
      return `<text x="${x}" y="${y}" ${looks} text-anchor="${style.anchor ?? 'start'}">${escapeXml(visible(text))}</text>`;
    },
  };
}

export function loadLettering(): Promise<Lettering> {
  loading ??= load();
  return loading;
}
