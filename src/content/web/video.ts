import { z } from 'zod';
import { baseLanguage } from '../../language/codes.ts';
import { webUrl } from '../readers/canonical-url.ts';
import { SourceError } from '../readers/failure.ts';
import { runProgram } from '../readers/program.ts';
import { type Guard, resolveHost } from './addresses.ts';

const VIDEO_LINK =
  /^((www|m|player)\.)?(youtube\.com\/(watch\b|shorts\/|live\/|embed\/)|youtu\.be\/.|vimeo\.com\/(video\/)?\d|dailymotion\.com\/video\/|dai\.ly\/.|ted\.com\/talks\/.|tiktok\.com\/@[^/]+\/video\/)/;

const tracksSchema = z
  .record(z.string(), z.array(z.object({ ext: z.string().nullish(), url: z.string().nullish() })))
  .catch({});
const videoSchema = z.object({
  title: z.string(),
  webpage_url: z.string(),
  language: z.string().nullish(),
  subtitles: tracksSchema,
  automatic_captions: tracksSchema,
});

type Video = z.infer<typeof videoSchema>;

interface Track {
  language: string;
  subtitlesUrl: string;
}

export function isVideoLink(url: URL): boolean {
  return VIDEO_LINK.test(url.host + url.pathname);
}

/** Asks yt-dlp where a video's subtitles are. It downloads nothing, so that they come through our own limits. */
export async function findSubtitles(
  url: URL,
  admits: Guard | null,
  language?: string,
): Promise<Track & { title: string; url: string }> {
  if (admits) await resolveHost(url, admits);
  // The generic extractor follows a page's links wherever they lead, out of the guard's sight.
  const extractors = admits ? ['--use-extractors', 'default,-generic'] : [];
  const options = [
    '--ignore-config',
    '--no-cache-dir',
    '--no-playlist',
    '--flat-playlist',
    '--ignore-no-formats-error',
  ];
  const output = await runProgram('yt-dlp', [...options, ...extractors, '--dump-single-json', '--', url.href]);
  const video = parse(output.toString());
  const track = bestTrack(video, language);
  if (!track) throw new SourceError({ code: 'no_subtitles' });
  return { ...track, title: video.title, url: (webUrl(video.webpage_url) ?? url).href };
}

function parse(json: string): Video {
  try {
    return videoSchema.parse(JSON.parse(json));
  } catch {
    throw new SourceError({ code: 'program_failed', program: 'yt-dlp' });
  }
}

/** The wanted language, then the spoken one; in each, a person's subtitles before a machine's. */
function bestTrack(video: Video, wanted: string | undefined): Track | undefined {
  const tracks = [video.subtitles, video.automatic_captions].flatMap(Object.entries<Video['subtitles'][string]>);
  const usable = tracks.flatMap(([name, files]) => {
    // YouTube offers its automatic captions translated into every language, marked by "tlang".
    const file = files.find(({ ext, url }) => /^(vtt|srt)$/.test(ext ?? '') && url && !/[?&/]tlang[=/]|m3u8/.test(url));
    return file?.url ? [{ language: baseLanguage(name), subtitlesUrl: file.url }] : [];
  });
  const inLanguage = (code?: string | null): Track | undefined =>
    usable.find(({ language }) => code && language === baseLanguage(code));
  return inLanguage(wanted) ?? inLanguage(video.language) ?? usable[0];
}
