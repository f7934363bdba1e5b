import { LEVELS } from '../../../../language/levels.ts';
import { type Activity, COURSE_FORMAT, type Course, courseSchema } from '../../schema.ts';
import type { Findings } from '../findings.ts';
import { toLanguageCode } from '../language-code.ts';
import type { MediaCollector } from '../media.ts';
import { isBlank, type MapTree, type Tree, textAt, valueAt } from '../parse/tree.ts';
import { listOf, normaliseKey, quote } from '../wording.ts';
import { ACTIVITY_SECTIONS, chapterActivities } from './activities.ts';
import { stableId } from './items.ts';
import { chapterPhrases, chapterWords } from './words.ts';

/** For chapter JSON that names no languages itself. */
export interface ChapterLanguages {
  language?: string | undefined;
  glossLanguage?: string | undefined;
}

/** The code for a language that nobody has named. */
const UNKNOWN_LANGUAGE = 'und';

const SECTIONS = [['vocabulary'], ['phrases'], ...ACTIVITY_SECTIONS.map(({ keys }) => keys)];
const HEADERS = ['metadata', 'meta', 'chapter'];

/** The object that holds a chapter's sections: the document itself, or one that it wraps. */
export function chapterIn(root: MapTree): MapTree | undefined {
  const isNative = /^\d+$/.test(textAt(root, 'format') ?? '') || valueAt(root, 'topics', 'words', 'activities');
  if (isNative && (valueAt(root, 'format') || !valueAt(root, 'vocabulary'))) return undefined;
  return [root, ...root.entries.map(({ value }) => value)]
    .filter((tree) => tree.kind === 'map')
    .find((tree) => tree.entries.some(({ key }) => SECTIONS.flat().includes(normaliseKey(key))));
}

/** Reads the chapter JSON of other course tools as a course of one topic. What cannot be used is a warning. */
export async function readChapter(
  root: MapTree,
  chapter: MapTree,
  given: ChapterLanguages,
  mediaFiles: MediaCollector,
  findings: Findings,
): Promise<Course | undefined> {
  const words = chapterWords(valueAt(chapter, 'vocabulary'), findings);
  const groups: Activity[][] = [chapterPhrases(valueAt(chapter, 'phrases'), findings)];
  for (const section of ACTIVITY_SECTIONS)
    groups.push(await chapterActivities(valueAt(chapter, ...section.keys), section, { findings, mediaFiles }));
  const activities = interleave(groups);
  if (words.length === 0 && activities.length === 0) {
    return findings.fault(
      root,
      'This chapter has nothing that can be learnt.',
      'Give it "vocabulary" or "phrases", each with its "user_language".',
    );
  }
  warnOfUnusedSections(chapter, findings);

  const headers = [chapter, root, ...HEADERS.flatMap((key) => valueAt(root, key) ?? [])];
  const header = (...keys: string[]): string | undefined => headers.map((tree) => textAt(tree, ...keys)).find(Boolean);
  const languageIn = (fallback: string | undefined, ...keys: string[]): string | undefined => {
    const written = header(...keys);
    const code = written && toLanguageCode(written);
    if (written && !code) findings.warn(root, `${quote(written)} is not a language code, such as es or pt-BR.`);
    return code ?? (fallback && toLanguageCode(fallback));
  };
  const language = languageIn(given.language, 'targetLanguage', 'learningLanguage', 'language', 'languageCode', 'lang');
  if (!language)
    findings.warn({ file: root.file, line: null }, 'The chapter names no language. Add one, such as "language": "es".');

  const title = header('title', 'chapterTitle', 'name') ?? (root.file.replace(/\.[^.]*$/, '').trim() || 'Chapter');
  return courseSchema.parse({
    format: COURSE_FORMAT,
    id: stableId('chapter', header('id', 'chapterId') ?? title),
    title,
    description: header('description'),
    author: header('author'),
    language: language || UNKNOWN_LANGUAGE,
    glossLanguage:
      languageIn(given.glossLanguage, 'userLanguage', 'glossLanguage', 'nativeLanguage', 'sourceLanguage') || undefined,
    level: LEVELS.find((level) => header('level', 'cefrLevel', 'cefr')?.toUpperCase().startsWith(level)),
    topics: [{ id: 'chapter', title, words, activities }],
  });
}

/** Spreads each kind over the whole topic, so that the first dialog does not wait for the last phrase. */
function interleave(groups: Activity[][]): Activity[] {
  return groups
    .flatMap((group) => group.map((activity, index) => ({ activity, position: index / group.length })))
    .sort((a, b) => a.position - b.position)
    .map(({ activity }) => activity);
}

function warnOfUnusedSections(chapter: MapTree, findings: Findings): void {
  const used = new Set<Tree | undefined>(
    [...SECTIONS, ...HEADERS.map((key) => [key])].map((keys) => valueAt(chapter, ...keys)),
  );
  for (const entry of chapter.entries) {
    if (entry.value.kind === 'text' || isBlank(entry.value) || used.has(entry.value)) continue;
    findings.warn(
      entry,
      `${quote(entry.key)} was left out. A chapter is read from one each of ${listOf(SECTIONS.map(([key = '']) => key))}.`,
    );
  }
}
