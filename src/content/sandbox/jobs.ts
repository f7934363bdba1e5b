import type { Jobs } from './protocol.ts';

/** All that parses or analyses other people's files. A `FileError` or a `SourceError` reaches a job's caller as one. */
export const JOBS = {
  course: async () => (await import('../course/read/read-course.ts')).readCourseInParts,
  wordList: async () => (await import('../course/from-list/read-list.ts')).readWordList,
  page: async () => (await import('../readers/page/read-page.ts')).readPage,
  links: async () => (await import('../readers/page/links.ts')).readLinks,
  feed: async () => (await import('../readers/feed.ts')).readFeed,
  text: async () => (await import('../readers/text.ts')).readText,
  markdown: async () => (await import('../readers/markdown.ts')).readMarkdown,
  subtitles: async () => (await import('../readers/subtitles.ts')).readSubtitles,
  docx: async () => (await import('../readers/docx.ts')).readDocx,
  pdf: async () => (await import('../readers/pdf/read-pdf.ts')).readPdf,
  deck: async () => (await import('../decks/read-deck.ts')).readDeck,
  studyDeck: async () => (await import('../decks/read-deck.ts')).readStudyDeck,
  deckInParts: async () => (await import('../decks/read-deck.ts')).readDeckInParts,
  deckPreview: async () => (await import('../decks/read-deck.ts')).previewDeck,
  masks: async () => (await import('../decks/anki/draw-masks.ts')).drawMasks,
  ankiPackage: async () => (await import('../decks/anki/write-package.ts')).writePackageInParts,
  tags: async () => (await import('../../language/tags/tag-text.ts')).tagText,
  searchable: async () => (await import('../../language/words.ts')).searchable,
  easier: async () => (await import('../lessons/easier.ts')).easierText,
  exercises: async () => (await import('../lessons/make-exercises.ts')).makeExercises,
} satisfies Jobs;
