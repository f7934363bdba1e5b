import { activityJsonSchema } from '../../src/content/exercises/schema.ts';

export const LABELS = {
  lesson: 'Lesson',
  words: 'Words',
  exercises: 'Exercises',
  answerKey: 'Answer key',
  sources: 'Sources',
  adapted: 'adapted',
  true: 'True',
  false: 'False',
  example: 'For example',
  check: 'Check',
  score: 'Score',
  instructions: {
    flashcard: 'Translate.',
    choice: 'Choose the answer.',
    'true-false': 'True or false?',
    blank: 'Fill the gap.',
    matching: 'Match them.',
    order: 'Put the words in order.',
    'short-answer': 'Answer briefly.',
    table: 'Complete the table.',
    roulette: 'Answer freely.',
    dialog: 'Write your lines.',
    describe: 'Describe the picture.',
  },
};

export const MARKUP = '</title><img src=x onerror="window.broken=1"> & <b>';

export function lessonWith(fields) {
  return activityJsonSchema.parse({ format: 1, language: 'es', glossLanguage: 'en', exercises: [], ...fields });
}

/** It has every type of exercise. */
export const LESSON = lessonWith({
  title: 'En el café',
  level: 'A1',
  objective: 'I can order a drink',
  sources: [{ title: 'El Diario', url: 'https://example.org/cafe?a=1&b=2' }],
  texts: [
    { title: 'Mañana', text: `Ana pide un café.\n\nПривет, мир. Καλημέρα. Łódź, Việt Nam.\n${MARKUP}`, adapted: true },
  ],
  words: [
    { text: 'la cuenta', gloss: { en: 'the bill', ru: 'счёт' } },
    { text: 'pedir', example: 'Ana pide\tun\ncafé.' },
  ],
  exercises: [
    { type: 'flashcard', front: 'the milk', back: 'la leche' },
    {
      type: 'choice',
      question: 'Quiero ___ café.',
      options: ['un', 'una', 'unos'],
      answer: 'un',
      feedback: { wrong: 'It is masculine.' },
    },
    {
      type: 'choice',
      question: '¿Qué se bebe?',
      options: ['agua', 'pan', 'zumo'],
      answer: { allOf: ['agua', 'zumo'] },
    },
    { type: 'true-false', statement: 'Ana pide té.', answer: false },
    { type: 'blank', sentence: 'Un té, por ___.', answer: 'favor' },
    {
      type: 'matching',
      pairs: [
        { left: 'the bill', right: 'la cuenta' },
        { left: 'the table', right: 'la mesa' },
      ],
    },
    { type: 'order', sentence: 'La mesa está libre.', gloss: 'The table is free.' },
    { type: 'short-answer', question: '¿Quién eres?', answer: 'Soy Ana.', accept: ['(soy|me llamo) *'] },
    {
      type: 'table',
      title: 'querer',
      rows: [
        { label: 'yo', answer: 'quiero' },
        { label: 'tú', answer: 'quieres' },
      ],
    },
    {
      type: 'roulette',
      prompts: [
        { question: '¿Qué bebes?', example: 'Bebo agua.' },
        { question: '¿Qué tomas?', example: 'Bebo agua.' },
      ],
    },
    {
      type: 'dialog',
      lines: [
        { speaker: 'Marta', text: '¿Algo más?' },
        { speaker: 'Ana', text: 'No, gracias.', task: 'Say no politely.' },
        { speaker: 'Marta', text: 'Muy bien.' },
      ],
    },
    {
      type: 'listening',
      text: 'Son dos euros.',
      questions: [{ type: 'short-answer', question: '¿Cuánto es?', answer: 'dos euros' }],
    },
    {
      type: 'video',
      title: 'Un bar',
      url: 'https://example.org/bar',
      questions: [{ type: 'true-false', statement: 'Es un bar.', answer: true }],
    },
    { type: 'describe', file: 'bar.png', example: 'Hay una taza.', keywords: ['taza'] },
  ],
});
