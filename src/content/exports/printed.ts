import type { Lesson } from '../lessons/lesson.ts';
import { type ExportLabels, type Item, letterOf, type Section, worksheetOf } from './worksheet.ts';

export type Style = 'title' | 'heading' | 'instruction' | 'body' | 'note' | 'item' | 'options' | 'rule';

/** A paragraph of the printed worksheet. */
export interface Block {
  style: Style;
  text: string;
  /** Hangs in the margin of an item: its number. */
  marker?: string;
  keepWithNext?: boolean;
  opensPage?: boolean;
}

/** Wide enough to write in. */
const BLANK = '_'.repeat(14);
const MAX_OPTIONS_IN_LINE_CHARACTERS = 60;

function optionsBlock(options: string[], keepWithNext: boolean): Block {
  const isShort = options.join('').length <= MAX_OPTIONS_IN_LINE_CHARACTERS;
  const text = options.map((option, at) => `${letterOf(at)})\u00a0${option}`).join(isShort ? '      ' : '\n');
  return { style: 'options', text, keepWithNext };
}

function itemBlocks({ number, question, before, after, prompt, options }: Item, hasBank: boolean): Block[] {
  const hasGap = prompt.includes('___');
  const text = hasGap ? prompt.replaceAll('___', BLANK) : hasBank ? `${prompt}  ${BLANK}` : prompt;
  const rules = options.length > 0 || (hasGap && question.form === 'type') ? 0 : question.form === 'open' ? 2 : 1;
  const below: Block[] =
    options.length > 0 && !hasBank
      ? [optionsBlock(options, false)]
      : new Array(rules).fill({ style: 'rule', text: '' });
  return [
    ...before.map((line): Block => ({ style: 'body', text: line, keepWithNext: true })),
    { style: 'item', marker: `${number}.`, text, keepWithNext: below.length > 0 },
    ...below,
    ...after.map((line): Block => ({ style: 'body', text: line })),
  ];
}

function sectionBlocks({ instruction, bank, items }: Section): Block[] {
  return [
    { style: 'instruction', text: instruction, keepWithNext: true },
    ...(bank.length > 0 ? [optionsBlock(bank, true)] : []),
    ...items.flatMap((item) => itemBlocks(item, bank.length > 0)),
  ];
}

function under(heading: string, blocks: Block[], opensPage = false): Block[] {
  const isHeaded = heading !== '' && blocks.length > 0;
  return isHeaded ? [{ style: 'heading', text: heading, keepWithNext: true, opensPage }, ...blocks] : blocks;
}

/** The key has a page of its own, to be kept back. The glossary goes there too if it answers an exercise. */
export function printedBlocks(lesson: Lesson, labels: ExportLabels): Block[] {
  const { title, subtitle, texts, words, sections, sources } = worksheetOf(lesson, labels);
  const items = sections.flatMap((section) => section.items);
  const glossary = under(
    labels.words,
    words.map(({ text, gloss }): Block => ({ style: 'item', marker: '•', text: gloss ? `${text}: ${gloss}` : text })),
  );
  const givesAnswers = words.some(({ gloss }) => gloss && items.some(({ prompt }) => prompt === gloss));
  const key = items.map(({ number, answer }): Block => ({ style: 'item', marker: `${number}.`, text: answer }));
  return [
    { style: 'title', text: title },
    ...(subtitle ? [{ style: 'note', text: subtitle } as const] : []),
    ...texts.flatMap(({ heading, paragraphs }) =>
      under(
        heading,
        paragraphs.map((text) => ({ style: 'body', text })),
      ),
    ),
    ...(sources.length > 0 ? [{ style: 'note', text: `${labels.sources}: ${sources.join('; ')}` } as const] : []),
    ...(givesAnswers ? [] : glossary),
    ...under(labels.exercises, sections.flatMap(sectionBlocks)),
    ...under(labels.answerKey, key, true),
    ...(givesAnswers ? glossary : []),
  ];
}
