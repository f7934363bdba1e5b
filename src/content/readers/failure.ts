import type { ModelFailure } from '../../model/model.ts';
import { messageOf } from '../../support/errors.ts';
import { keepAcrossSandbox } from '../../support/sandbox/protocol.ts';
import { TooComplexError } from '../files/file-error.ts';
import { megabytes } from '../files/limits.ts';

export type Program = 'tesseract' | 'pdftoppm' | 'yt-dlp';

/** Why a source cannot be fetched or read, as data that a chat can word in any language. */
export type Failure =
  | { code: 'bad_address' }
  | { code: 'not_public'; host: string }
  | { code: 'unreachable'; host: string; reason: string }
  | { code: 'http_status'; status: number }
  | { code: 'too_many_redirects'; limit: number }
  | { code: 'timeout'; seconds: number }
  | { code: 'too_large'; limitBytes: number }
  | { code: 'too_complex' }
  | { code: 'paywall' }
  | { code: 'no_text' }
  | { code: 'no_subtitles' }
  | { code: 'no_articles' }
  | { code: 'is_feed' }
  | { code: 'unknown_kind' }
  | { code: 'damaged' }
  | { code: 'password' }
  | { code: 'needs_program'; program: Program }
  | { code: 'program_failed'; program: Program }
  | { code: 'needs_model' }
  | { code: 'model_failed'; reason: ModelFailure };

export class SourceError extends Error {
  override readonly name = 'SourceError';

  constructor(readonly failure: Failure) {
    super(describe(failure));
  }
}

keepAcrossSandbox(SourceError);

const NEEDS: Record<Program, string> = {
  tesseract: 'This is an image or a scan with no text layer. Reading it needs OCR: install Tesseract (tesseract-ocr).',
  pdftoppm: 'This PDF is a scan with no text layer. OCR of its pages needs pdftoppm: install poppler-utils.',
  'yt-dlp': "Reading a video's subtitles needs yt-dlp. Install it, or give the subtitles as a file.",
};

function describe(failure: Failure): string {
  switch (failure.code) {
    case 'bad_address':
      return 'This is not a web address. It must start with http:// or https:// and hold no password.';
    case 'not_public':
      return `${failure.host} is not a public address. To allow private ones, set TERTULIA_ALLOW_PRIVATE_ADDRESSES=true.`;
    case 'unreachable':
      return `${failure.host} cannot be reached (${failure.reason}). Check the address, or try again later.`;
    case 'http_status':
      return `The site answered with HTTP status ${failure.status}. Check that the address opens in a browser.`;
    case 'too_many_redirects':
      return `The address redirects more than ${failure.limit} times. Give the one at which a browser ends up.`;
    case 'timeout':
      return `It timed out: the limit is ${failure.seconds} seconds.`;
    case 'too_large':
      return `It is too large: the limit is ${megabytes(failure.limitBytes)}. Make it smaller, or split it.`;
    case 'too_complex':
      return 'It is too complex to read within the limits on time and memory. Give a part of it, or its plain text.';
    case 'paywall':
      return 'The article is behind a paywall. Choose another, or give its text as a file.';
    case 'no_text':
      return 'No text to read was found: it is empty, a list of links, or a page that needs JavaScript or a login.';
    case 'no_subtitles':
      return 'The video has no subtitles. Choose one that has.';
    case 'no_articles':
      return 'The site has no feed and no links to articles. Give the address of its feed or its news page.';
    case 'is_feed':
      return 'This is a feed, where one article was expected. Give the address of one of its articles.';
    case 'unknown_kind':
      return 'This kind of file cannot be read. Give a web page, a feed, text, Markdown, PDF, DOCX, SRT, VTT, an image or audio.';
    case 'damaged':
      return 'The file is damaged or cut short. Save or download it again.';
    case 'password':
      return 'The file has a password. Save a copy without one.';
    case 'needs_program':
      return NEEDS[failure.program];
    case 'program_failed':
      return `${failure.program} could not read it. Check that it opens elsewhere, and that ${failure.program} is up to date.`;
    case 'needs_model':
      return "This is audio, which needs a model's transcription. Send it to a bot that has one, or give a transcript.";
    case 'model_failed':
      return `The model could not read it (${failure.reason}). The log has the cause.`;
  }
}

/** For `catch`: a source that runs into the sandbox's limits fails like any other bad source. */
export function throwTooComplex(error: unknown): never {
  // Markdown or XML that is nested thousands deep overflows the stack.
  const isTooMuch = error instanceof TooComplexError || /call stack/.test(messageOf(error));
  throw isTooMuch ? new SourceError({ code: 'too_complex' }) : error;
}
