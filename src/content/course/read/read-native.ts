import { COURSE_FORMAT, type Course, courseSchema } from '../schema.ts';
import { checkCourse } from './check/course.ts';
import { coerceTree } from './coerce/coerce.ts';
import { Origins } from './findings.ts';
import type { Folder } from './folder.ts';
import { topicFilesIn } from './layout.ts';
import { gatherMedia, type MediaCollector } from './media.ts';
import { type Parsing, parseDocument } from './parse/document.ts';
import { isBlank, type MapTree, type Tree, textAt, valueAt } from './parse/tree.ts';
import { normaliseKey } from './wording.ts';

/** Reads a course in Tertulia's own format. Undefined when it has faults. */
export async function readNative(
  root: MapTree,
  folder: Folder | null,
  mediaFiles: MediaCollector,
  parsing: Parsing,
): Promise<Course | undefined> {
  const { findings } = parsing;
  const format = Number(textAt(root, 'format'));
  if (Number.isInteger(format) && format > COURSE_FORMAT) {
    return findings.fault(
      valueAt(root, 'format') ?? root,
      `The course is in format ${format}, and this version of Tertulia reads format ${COURSE_FORMAT}.`,
      'Update Tertulia.',
    );
  }
  if (!valueAt(root, 'topics', 'format', 'language') && valueAt(root, 'words', 'activities')) {
    return findings.fault(
      root,
      'This is one topic, not a course.',
      'Put it in the topics/ folder beside a course.yaml, and give the whole folder or a zip of it.',
    );
  }

  const context = { ...parsing, origins: new Origins({ file: root.file, line: null }) };
  const whole = await withTopicFiles(root, folder, parsing);
  // Where no topic file could be read, that fault says more than "topics is missing".
  const course = coerceTree(whole ? courseSchema : courseSchema.partial({ topics: true }), whole ?? root, context);
  checkCourse(course, context);
  await gatherMedia(course, mediaFiles, context);
  if (findings.hasFaults) return undefined;

  const { data, error } = courseSchema.safeParse(course);
  for (const { path, message } of error?.issues ?? [])
    findings.fault(root, `${path.join('.')}: ${message}.`, 'Correct it.');
  return data;
}

async function withTopicFiles(root: MapTree, folder: Folder | null, parsing: Parsing): Promise<Tree | undefined> {
  const { findings, allowance } = parsing;
  const files = folder ? await findings.attempt('topics', () => topicFilesIn(folder, findings)) : [];
  if (valueAt(root, 'topics')) {
    if (files?.length)
      findings.warn(root, 'The files in topics/ were left out, because this file has "topics" of its own.');
    return root;
  }
  if (!files) return undefined;

  const items: Tree[] = [];
  for (const file of files) {
    if (!folder || allowance.isSpent) break;
    const topic = await findings.attempt(file, async () => parseDocument(file, await folder.read(file), parsing));
    if (!topic) continue;
    if (isBlank(topic)) findings.warn({ file, line: null }, 'It is empty, and was left out.');
    else items.push(topic);
  }
  if (items.length === 0) {
    if (findings.hasFaults) return undefined;
    return findings.fault(
      root,
      'The course has no topics.',
      'List them under "topics", or put them in a topics/ folder beside this file and give the whole folder or a zip of it.',
    );
  }
  const place = { file: root.file, line: root.line };
  const others = root.entries.filter(({ key }) => normaliseKey(key) !== 'topics');
  return { ...root, entries: [...others, { ...place, key: 'topics', value: { ...place, kind: 'list', items } }] };
}
