import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { bold } from '../../src/messages/reply.ts';
import { packagePath } from '../../src/support/package-root.ts';
import { formatMessage } from '../../src/tutor/core/wording/compose.ts';
import { bundleOf, loadLocales } from '../../src/tutor/core/wording/locales.ts';
import { isFaithful } from '../../src/tutor/core/wording/translation-task.ts';
import { COMMANDS } from '../../src/tutor/entry/registry.ts';
import { useSchool } from '../support/school.ts';

const locales = loadLocales(packagePath('locales'));

describe('the bundled wording', () => {
  const sourceOf = (language) =>
    readdirSync(packagePath('locales', language))
      .map((name) => readFileSync(packagePath('locales', language, name), 'utf8'))
      .join('\n');
  const messagesOf = (language) => sourceOf(language).match(/^[a-z][\w-]* =.*(\n[ ]+.*)*/gm);
  const idOf = (message) => message.split(' ')[0];

  test('Spanish has each English message once, with the same placeholders and commands', () => {
    const spanish = messagesOf('es');
    const ids = messagesOf('en').map(idOf);
    expect(locales.sources().map(({ id }) => id)).toEqual([...new Set(ids)]);
    expect(spanish.map(idOf).sort()).toEqual(ids.sort());
    const unfaithful = locales.sources().filter(
      ({ id, fluent }) =>
        !isFaithful(
          { kind: 'wording', text: fluent },
          spanish.find((each) => idOf(each) === id),
        ),
    );
    expect(unfaithful).toEqual([]);
  });

  test('every message that the code names exists', () => {
    const files = readdirSync(packagePath('src', 'tutor'), { recursive: true }).filter((name) => name.endsWith('.ts'));
    const code = files.map((name) => readFileSync(packagePath('src', 'tutor', name), 'utf8')).join('\n');
    const named = [...code.matchAll(/\.(?:t|choice)\(\s*'([\w-]+)'/g)].map(([, id]) => id);
    const helped = COMMANDS.filter(({ section }) => !['hidden', 'internal'].includes(section)).map(
      ({ name }) => `help-${name}`,
    );
    expect(named.length).toBeGreaterThan(100);
    expect([...named, ...helped].filter((id) => !locales.fallback.hasMessage(id))).toEqual([]);
  });
});

describe('a message', () => {
  const bundle = bundleOf('en', 'line = Say { $word }, then `/next`.');

  test('never reads markup in its arguments', () => {
    expect(formatMessage(bundle, 'line', { word: '**`/stop`** { $x }' })).toEqual([
      'Say ',
      '**`/stop`** { $x }',
      ', then ',
      { command: 'next' },
      '.',
    ]);
  });

  test('isolates right-to-left text, so that it cannot reorder its neighbours', () => {
    expect(formatMessage(bundle, 'line', { word: bold('שלום!') }).slice(0, 4)).toEqual([
      'Say ',
      '\u2068',
      bold('שלום!'),
      '\u2069',
    ]);
  });
});

describe('a language without bundled wording', () => {
  const school = useSchool({ model: true });
  const asked = () =>
    school.model.calls.flatMap(({ messages }) => JSON.parse(messages.at(-1).content).texts.map(({ text }) => text));

  beforeAll(() => {
    const translate = (text) =>
      text.startsWith('add-done')
        ? 'add-done = Aggiunto!'
        : text.replace('How do you say', 'Come si dice').replace(/^hello$/, 'ciao');
    school.model.answer('translate', ({ messages }) => ({
      translations: JSON.parse(messages.at(-1).content).texts.map(({ id, text }) => ({ id, text: translate(text) })),
    }));
  });

  test('is translated in batches, each text once, however many need it at the same moment', async () => {
    const people = [await school.learner(), await school.learner(), await school.learner()];
    await Promise.all(people.map((each) => each.say('/native it', '/next')));
    for (const { last } of people) expect(last.text).toContain('hola – ciao');
    expect(new Set(asked()).size).toBe(asked().length);
    expect(school.model.calls.length).toBeLessThan(asked().length / 10);
    expect(asked().join()).not.toContain('placement-start');
  });

  test('falls back to English where a placeholder was lost, and grades a card without the model', async () => {
    const ana = await school.learner({ native: 'it' });
    expect((await ana.say('/add el gato = il gatto')).text).toBe('✔ Added el gato = il gatto');
    expect((await ana.say('/review')).text).toContain('Come si dice “il gatto”');
    school.model.calls.length = 0;
    await ana.say('el gato');
    expect(school.model.calls).toEqual([]);
  });

  test('keeps its translations across a restart', async () => {
    await school.restart();
    const ana = await school.learner({ native: 'it' });
    expect((await ana.say('/next')).text).toContain('hola – ciao');
    expect(asked()).not.toContain('hello');
  });
});
