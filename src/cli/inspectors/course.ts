import { extname } from 'node:path';
import { coursePoints, topicPoints } from '../../content/course/items.ts';
import { describeFault } from '../../content/course/read/findings.ts';
import { isDocumentName } from '../../content/course/read/layout.ts';
import { readCourseAt } from '../../content/course/read/read-course.ts';
import { formatOf } from '../../content/readers/read-source.ts';
import type { Inspector, Source } from './inspector.ts';

export const courseInspector: Inspector = {
  reads: 'a course on the disk: a .yaml or .json file, a folder or a .zip',
  takes: (source) => source.is === 'folder' || (source.is === 'file' && isCourseFile(source)),
  async inspect({ name }) {
    const reading = await readCourseAt(name);
    if (!reading.ok) return { error: reading.faults.map(describeFault).join('\n'), fields: { faults: reading.faults } };
    const { course } = reading.bundle;
    const points = coursePoints(course);
    const topics = course.topics.map((topic) => ({ title: topic.title, points: topicPoints(topic) }));
    return {
      kind: 'course',
      fields: { title: course.title, points, topics },
      summary: [
        `${course.title} (${course.language}, ${course.level}): ${points} points`,
        ...topics.map((topic, index) => `${index + 1}. ${topic.title}: ${topic.points} points`),
      ],
      warnings: reading.warnings,
    };
  },
};

/** A feed may be JSON too, and a file without an extension may be anything. */
function isCourseFile({ name, bytes }: Source): boolean {
  const format = bytes ? formatOf({ bytes }) : null;
  if (format !== null && format !== 'text' && format !== 'markdown') return /\.ya?ml$/i.test(name);
  if (extname(name) !== '') return isDocumentName(name) || /\.zip$/i.test(name);
  return !bytes || format === null || /^(format|topics):/im.test(Buffer.from(bytes).toString('latin1'));
}
