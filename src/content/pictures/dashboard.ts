import { type Lettering, loadLettering } from './lettering.ts';
import { COLOURS, drawPlot, HEIGHTS, type Plot } from './plots.ts';
import { FONT_FAMILY } from './png.ts';

interface Heading {
  title: string;
  /** What it comes to, in a few words, at the other end of the line. */
  headline: string;
}

export interface Dashboard extends Heading {
  panels: (Heading & { plot: Plot })[];
}

const WIDTH = 960;
const MARGIN = 44;
const INNER = WIDTH - 2 * MARGIN;
const TOP = 104;
const HEADING_HEIGHT = 76;
const PANEL_GAP = 26;
const PANEL_COLOURS = ['#c2540a', '#1f7a5a', '#2563b0', '#7445b8'];

/** Where both do not fit, they shrink alike. */
function heading(lettering: Lettering, { title, headline }: Heading, y: number, size: number, colour: string): string {
  const first = { size, bold: true, colour: COLOURS.ink };
  const second = { size: 34, bold: colour !== COLOURS.faint, colour, anchor: 'end' as const };
  const scale = Math.min(1, (INNER - 30) / (lettering.widthOf(title, first) + lettering.widthOf(headline, second)));
  return (
    lettering.text(title, 0, y, { ...first, size: first.size * scale }) +
    lettering.text(headline, INNER, y, { ...second, size: second.size * scale })
  );
}

function draw(lettering: Lettering, dashboard: Dashboard): string {
  let y = TOP;
  const panels = dashboard.panels.map((panel, index) => {
    const colour = PANEL_COLOURS[index % PANEL_COLOURS.length] ?? COLOURS.ink;
    const drawn = `<g transform="translate(0 ${y})">
      <rect width="${INNER}" height="2" fill="${COLOURS.track}"/>${heading(lettering, panel, 56, 34, colour)}
      <g transform="translate(0 ${HEADING_HEIGHT})">${drawPlot({ lettering, width: INNER, colour }, panel.plot).join('')}</g>
    </g>`;
    y += HEADING_HEIGHT + HEIGHTS[panel.plot.kind] + PANEL_GAP;
    return drawn;
  });
  const size = `width="${WIDTH}" height="${y + PANEL_GAP}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT_FAMILY}"><rect ${size} fill="white"/>
    <g transform="translate(${MARGIN} 0)">${heading(lettering, dashboard, 74, 46, COLOURS.faint)}${panels.join('')}</g>
  </svg>`;
}

/** Panels one under another, as an SVG for a phone. `fallback` is drawn where the font lacks letters for the first. */
export async function dashboardSvg(wanted: Dashboard, fallback: Dashboard): Promise<string> {
  const lettering = await loadLettering();
  return draw(lettering, lettering.covers(JSON.stringify(wanted)) ? wanted : fallback);
}
