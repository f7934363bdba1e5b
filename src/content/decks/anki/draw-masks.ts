import { svgToPng } from '../../pictures/png.ts';
import { mediaTypeOf } from '../../readers/sniff.ts';

const MAX_SIDE_PIXELS = 1280;
const SVG = 'svg xmlns="http://www.w3.org/2000/svg"';

/** The picture with an occlusion's masks on it, as a PNG. Null for a picture that cannot be drawn. */
export async function drawMasks(picture: Uint8Array, masks: string): Promise<Uint8Array | null> {
  const type = mediaTypeOf(picture);
  if (!type || !/png|jpeg|gif/.test(type)) return null;
  const href = `href="data:${type};base64,${Buffer.from(picture).toString('base64')}"`;
  // Drawn bare, it takes its own size, which a PNG's header tells.
  const bare = Buffer.from(await svgToPng(`<${SVG}><image ${href}/></svg>`));
  const [width, height] = [bare.readUInt32BE(16), bare.readUInt32BE(20)];
  const scale = Math.min(1, MAX_SIDE_PIXELS / Math.max(width, height));
  const square = 'preserveAspectRatio="none"';
  return svgToPng(
    `<${SVG} width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}" viewBox="0 0 1 1" ${square}>` +
      `<image ${href} width="1" height="1" ${square}/>${masks}</svg>`,
  );
}
