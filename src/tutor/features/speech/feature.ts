import { mediaTypeOf } from '../../../content/readers/sniff.ts';
import { FileTooLarge } from '../../../messages/adapter.ts';
import type { RemoteFile, VoiceMessage } from '../../../messages/incoming.ts';
import { italic } from '../../../messages/reply.ts';
import type { Transcribe } from '../../../model/transcription.ts';
import type { Running } from '../../core/activity.ts';
import type { Command } from '../../core/command.ts';
import type { Feature } from '../../core/feature.ts';
import { renewalTime } from '../../core/guided.ts';
import { sayAloud } from '../../core/media.ts';
import type { Turn } from '../../core/turn.ts';

/** About as much as can be said within the limits on a typed message. */
const MAX_SECONDS = { answer: 60, longText: 240 };
/** Several times what clients record at. A length is only the sender's word, and some give none. */
const MAX_BYTES_PER_SECOND = 24 * 1024;

/** What transcription models write for noise: tags, and the credits of the subtitles that they learnt from. */
const NOT_SPEECH = /\[[^\]]*\]|^\([^)]*\)$|^\*[^*]*\*$|[♪♫]|^.{0,60}\bamara\.org\b.{0,30}$/giu;

type Trouble = 'no-model' | 'too-long' | 'not-fetched' | 'failed' | 'silent';
type Heard = { text: string } | { trouble: Trouble };

async function fetchTranscript(
  { adapter, payerId, now }: Turn,
  transcribe: Transcribe,
  file: RemoteFile,
  { maxSeconds, language }: { maxSeconds: number; language: string | null },
): Promise<Heard> {
  let bytes: Uint8Array;
  try {
    bytes = await adapter.download(file, maxSeconds * MAX_BYTES_PER_SECOND);
  } catch (error) {
    return { trouble: error instanceof FileTooLarge ? 'too-long' : 'not-fetched' };
  }
  if (bytes.length === 0) return { trouble: 'silent' };
  // Not `turn.payer`: that would start the deadline of the model call that answers her.
  const payer = { learnerId: payerId, now };
  const outcome = await transcribe(
    { bytes, mime: mediaTypeOf(bytes) ?? file.mime ?? '' },
    language ?? undefined,
    payer,
  );
  if (!outcome.ok) return { trouble: 'failed' };
  const text = outcome.answer.replace(NOT_SPEECH, ' ').replace(/\s+/g, ' ').trim();
  return /[\p{L}\p{N}]/u.test(text) ? { text } : { trouble: 'silent' };
}

async function hear(
  turn: Turn,
  { file, seconds }: VoiceMessage,
  running: Running | null,
  maxSeconds: number,
): Promise<Heard> {
  const { transcribe } = turn.services;
  if (!transcribe) return { trouble: 'no-model' };
  if ((seconds ?? 0) > maxSeconds || (file.sizeBytes ?? 0) > maxSeconds * MAX_BYTES_PER_SECOND)
    return { trouble: 'too-long' };
  const language = running ? await running.spokenLanguage(turn) : turn.learner.target;
  return turn.detour('transcript', () => fetchTranscript(turn, transcribe, file, { maxSeconds, language }));
}

/** Shows her what she said, and returns it. Null, with the reason given, when it could not be made out. */
async function transcriptOf(turn: Turn, message: VoiceMessage, running: Running | null): Promise<string | null> {
  const seconds = running?.takesLongText ? MAX_SECONDS.longText : MAX_SECONDS.answer;
  const heard = await hear(turn, message, running, seconds);
  if ('text' in heard) {
    turn.spoken = true;
    turn.reply.say(turn.t('voice-heard', { text: italic(heard.text) }));
    return heard.text;
  }
  const time = heard.trouble === 'failed' && renewalTime(turn);
  turn.reply.say(time ? turn.t('voice-spent', { time }) : turn.t(`voice-${heard.trouble}`, { seconds }));
  return null;
}

/** Answers with the recording alone, and leaves her where she is. */
const listenCommand: Command = {
  name: 'listen',
  section: 'hidden',
  lasting: true,
  async run(turn, text) {
    if (!/[\p{L}\p{N}]/u.test(text)) turn.reply.say(turn.t('listen-usage'));
    else await sayAloud(turn, text);
  },
};

export const speechFeature: Feature = { commands: [listenCommand], transcribe: transcriptOf };
