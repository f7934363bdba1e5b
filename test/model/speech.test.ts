import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { voiceFields } from '../../src/adapters/matrix/media/voice.ts';
import { createSpeech } from '../../src/model/speech/speech.ts';
import { recordingLog } from '../support/host.ts';
import { httpReply, SERVER_MP3, startModelServer } from '../support/model-server.ts';
import { OPUS } from '../support/recordings.ts';

const asVoiceMessage = ({ bytes }) => voiceFields(bytes, {})['org.matrix.msc1767.audio'];
const LISTING = `Pty Language       Age/Gender VoiceName          File                 Other Languages
 5  cmn             --/M      Chinese_(Mandarin) sit/cmn              (zh-cmn 5)(zh 5)
 5  cmn-latn-pinyin --/M      Chinese_(Pinyin)   sit/cmn-Latn-pinyin  (zh-cmn 5)(zh 5)
 5  es              --/M      Spanish_(Spain)    roa/es
 5  es-419          --/M      Spanish_(Latin_America) roa/es-419      (es-mx 6)(es 6)
 5  ja              --/M      Japanese           jpx/ja
`;
/** As espeak-ng pipes it: 22,050 samples a second, and placeholders for the lengths. */
const WAV_HEADER = '5249464624f0ff7f57415645666d742010000000010001002256000044ac0000020010006461746100f0ff7f';

/** A program that notes how it was called, and then speaks for two seconds. */
function fakeEspeak(speak = 'cat audio.wav') {
  const folder = mkdtempSync(join(tmpdir(), 'tertulia-espeak-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name) => join(folder, name);
  const tone = new Int16Array(44_100).map((_, index) => 9000 * Math.sin(index / 8));
  writeFileSync(at('audio.wav'), Buffer.concat([Buffer.from(WAV_HEADER, 'hex'), Buffer.from(tone.buffer)]));
  writeFileSync(at('voices'), LISTING);
  const script = `cd "$(dirname "$0")"\n[ "$1" = --voices ] && exec cat voices\necho "$@" >options\ncat >input\n${speak}`;
  writeFileSync(at('espeak-ng'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const noted = (name) => (existsSync(at(name)) ? readFileSync(at(name), 'utf8') : null);
  return { path: at('espeak-ng'), absentPath: at('absent'), noted };
}

describe('the speech endpoint', () => {
  async function setUp(provider = 'openai', name = undefined) {
    const server = await startModelServer({ provider });
    onTestFinished(() => server.close());
    const [espeak, log, clock] = [fakeEspeak(), recordingLog(), { ms: 0 }];
    const model = { baseUrl: server.url, name: name ?? server.speechModel };
    return {
      server,
      espeak,
      log,
      clock,
      speech: createSpeech({ model, espeakPath: espeak.path }, log, () => clock.ms),
    };
  }

  test('comes first, with the first voice that it knows', async () => {
    const { speech, server, espeak } = await setUp();
    const voices = ['es-ES-Standard-A', 'nova'];
    expect(await speech.speak('Hola', 'es', voices)).toEqual({ bytes: new Uint8Array(SERVER_MP3), mime: 'audio/mpeg' });
    await speech.speak('Adiós', 'es', voices);
    await speech.speak('Sí', 'es', []);
    expect(server.speechCalls.map(({ voice }) => voice)).toEqual(['es-ES-Standard-A', 'nova', 'nova', 'alloy']);
    expect(espeak.noted('input')).toBeNull();
  });

  test.each([
    ['has it', () => httpReply(200, OPUS), ['opus', 'opus'], 'audio/ogg'],
    ['refuses it', () => httpReply(400, { error: { param: 'response_format' } }), ['opus', 'mp3', 'mp3'], 'audio/mpeg'],
    ['sends WAV for it', () => httpReply(200, Buffer.from(WAV_HEADER, 'hex')), ['opus', 'mp3', 'mp3'], 'audio/mpeg'],
  ])('is asked for Opus, or else MP3: a server that %s', async (_name, opus, asked, mime) => {
    const { speech, server } = await setUp();
    server.answer('opus', opus);
    await speech.speak('Uno', 'es', []);
    expect(await speech.speak('Dos', 'es', [])).toMatchObject({ mime });
    expect(server.speechCalls.map((call) => call.response_format)).toEqual(asked);
  });

  test.each([
    ['is missing', 'ollama', undefined],
    ['lacks the model', 'openai', 'tts-typo'],
  ])('is asked once if it %s', async (_name, provider, name) => {
    const { speech, server, espeak, clock, log } = await setUp(provider, name);
    await speech.speak('Hola', 'es', []);
    clock.ms += 86_400_000;
    expect(await speech.speak('Adiós', 'es', [])).not.toBeNull();
    expect(espeak.noted('input')).toBe('Adiós');
    expect(server.speechCalls).toHaveLength(1);
    expect(log.lines).toMatchObject([{ message: expect.stringContaining('OPENAI_SPEECH_MODEL') }]);
  });

  test.each([503, 200])('is left alone for a minute after an error with status %i', async (status) => {
    const { speech, server, espeak, clock } = await setUp();
    server.failWith(status);
    await speech.speak('Uno', 'es', []);
    server.recover();
    await speech.speak('Dos', 'es', []);
    clock.ms += 60_000;
    await speech.speak('Tres', 'es', []);
    expect(server.speechCalls.map(({ input }) => input)).toEqual(['Uno', 'Tres']);
    expect(espeak.noted('input')).toBe('Dos');
  });

  test.each(['', ' … ', 'a'.repeat(4097)])('is not asked for no words or too many (%#)', async (text) => {
    const { speech, server } = await setUp();
    expect(await speech.speak(text, 'es', [])).toBeNull();
    expect(server.speechCalls).toEqual([]);
  });
});

describe('espeak-ng', () => {
  const speechOf = (espeakPath, log = recordingLog()) => createSpeech({ model: null, espeakPath }, log);

  test('gives a voice message as long as the speech, and the same when several are made at once', async () => {
    const speech = speechOf(fakeEspeak().path);
    const alone = await speech.speak('Hola', 'es', []);
    expect(alone.mime).toBe('audio/ogg');
    expect(asVoiceMessage(alone).duration / 1000).toBeCloseTo(2, 0);
    const together = await Promise.all(['Uno', 'Dos', 'Tres'].map((text) => speech.speak(text, 'es', [])));
    expect(together.map(asVoiceMessage)).toEqual(Array(3).fill(asVoiceMessage(alone)));
  });

  test('gets the text as words on its input, never as options or commands', async () => {
    const espeak = fakeEspeak();
    await speechOf(espeak.path).speak('--version $HOME [[[a]] \x0150S', 'es', []);
    expect(espeak.noted('options')).toBe('-v es -s 140 -b 1 --stdin --stdout\n');
    expect(espeak.noted('input')).toBe('--version $HOME [ [ [a]]  50S');
  });

  test.each([
    ['es', ['alloy', 'en-US-Wavenet-A', '--help'], 'Hola', 'es'],
    ['es', ['nova', 'es-419+f3'], 'Hola', 'es-419+f3'],
    ['es-MX', [], 'Hola', 'es-MX'],
    ['es-Latn-AR', [], 'Hola', 'es'],
    ['zh-Hans', [], '你好', 'cmn-latn-pinyin'],
    ['ja', [], 'ねこ', 'ja'],
    ['ja', [], '猫', undefined],
    ['tlh', [], 'nuqneH', undefined],
  ])('reads %s with voices %j (%s) as %s', async (language, voices, text, voice) => {
    const espeak = fakeEspeak();
    const audio = await speechOf(espeak.path).speak(text, language, voices);
    expect(espeak.noted('options')?.split(' ')[1]).toBe(voice);
    expect(audio === null).toBe(voice === undefined);
  });

  test.each(['cat input >&2; exit 1', 'echo not audio', 'true'])('gives no audio when it does `%s`', async (speak) => {
    const log = recordingLog();
    expect(await speechOf(fakeEspeak(speak).path, log).speak('Buenas noches', 'es', [])).toBeNull();
    expect(log.lines).toMatchObject([{ level: 'warn' }]);
    expect(JSON.stringify(log.lines)).not.toContain('noches');
  });

  test.each([
    ['echo " ˈola"', 'ˈola'],
    ['echo "(en)həlˈəʊ(es)"', null],
    ['exit 1', null],
  ])('gives IPA from `%s` as %s', async (speak, ipa) => {
    expect(await speechOf(fakeEspeak(speak).path).phonemes('Hola', 'es', [])).toBe(ipa);
  });

  test('is missed once when it is not installed', async () => {
    const log = recordingLog();
    const speech = speechOf(fakeEspeak().absentPath, log);
    expect([await speech.speak('Uno', 'es', []), await speech.speak('Dos', 'es', [])]).toEqual([null, null]);
    expect(log.lines).toMatchObject([{ message: expect.stringContaining('not installed') }]);
  });

  test.skipIf(spawnSync('espeak-ng', ['--version']).error)('speaks, where the real one is installed', async () => {
    const audio = await speechOf('espeak-ng').speak('¡Buenos días! ¿Qué le pongo?', 'es', ['alloy']);
    const { duration, waveform } = asVoiceMessage(audio);
    expect(duration).toBeGreaterThan(1000);
    expect([Math.min(...waveform), Math.max(...waveform)]).toEqual([0, 1024]);
  });
});
