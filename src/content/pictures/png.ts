import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';

/** The one family that a picture can use. It has Latin, Greek, Cyrillic, Hebrew and Arabic letters. */
export const FONT_FAMILY = 'DejaVu Sans';

const { resolve } = createRequire(import.meta.url);

export function fontPaths(): { regular: string; bold: string } {
  return {
    regular: resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
  };
}

type Render = (svg: string) => Uint8Array;

let loading: Promise<Render> | undefined;

async function load(): Promise<Render> {
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await initWasm(await readFile(resolve('@resvg/resvg-wasm/index_bg.wasm')));
  const fontBuffers = await Promise.all(Object.values(fontPaths()).map((path) => readFile(path)));
  return (svg) => {
    const picture = new Resvg(svg, { font: { fontBuffers, defaultFontFamily: FONT_FAMILY } });
    const image = picture.render();
    try {
      return image.asPng();
    } finally {
      image.free();
      picture.free();
    }
  };
}

/** Draws an SVG at its own size. It loads nothing that the SVG names. */
export async function svgToPng(svg: string): Promise<Uint8Array> {
  loading ??= load();
  return (await loading)(svg);
}

/** Keeps text literal in an SVG, and drops what XML cannot hold. */
export function escapeXml(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
