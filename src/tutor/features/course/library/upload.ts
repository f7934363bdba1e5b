import { coursePoints } from '../../../../content/course/items.ts';
import { readCourseUpload } from '../../../../content/course/jobs.ts';
import { describeFault } from '../../../../content/course/read/findings.ts';
import { isCourseName } from '../../../../content/course/read/layout.ts';
import type { CourseReading } from '../../../../content/course/read/read-course.ts';
import { MAX_FILE_BYTES } from '../../../../content/files/limits.ts';
import { FileTooLarge } from '../../../../messages/adapter.ts';
import type { RemoteFile } from '../../../../messages/incoming.ts';
import { bold } from '../../../../messages/reply.ts';
import { run } from '../../../core/action.ts';
import { pauseActivity } from '../../../core/activity.ts';
import { nextChoice, type Turn } from '../../../core/turn.ts';
import { type StoredCourse, sameLanguage, saveOwnCourse } from './library.ts';

const MAX_NOTES = 8;

export const isCourseFile = ({ name }: RemoteFile): boolean => isCourseName(name);

type Fetched = CourseReading & Pick<StoredCourse, 'media'>;

function fetchCourse(turn: Turn, file: RemoteFile): Fetched | 'too-large' | 'failed' {
  return turn.detour(`course file ${file.ref}`, async () => {
    try {
      const bytes = await turn.adapter.download(file, MAX_FILE_BYTES);
      const [media, options] = [new Map<string, string>(), { glossLanguage: turn.learner.native }];
      const reading = await readCourseUpload(file.name, bytes, options, async ([path, content]) => {
        media.set(path, await turn.services.blobs.save(content));
      });
      return { ...reading, media };
    } catch (error) {
      return error instanceof FileTooLarge ? 'too-large' : 'failed';
    }
  });
}

function list(turn: Turn, notes: string[]): void {
  const rest = notes.length - MAX_NOTES;
  turn.reply.say(
    ...notes.slice(0, MAX_NOTES).map((note) => `• ${note}`),
    rest > 0 && turn.t('course-more', { count: rest }),
  );
}

/** Takes a course file as her own course. A new version of it keeps her progress. */
export async function receiveCourse(turn: Turn, file: RemoteFile): Promise<void> {
  const reading = fetchCourse(turn, file);
  if (typeof reading === 'string')
    return turn.reply.say(turn.t(`upload-${reading}`, { megabytes: Math.round(MAX_FILE_BYTES / 2 ** 20) }));
  if (!reading.ok) {
    turn.reply.say(turn.t('upload-faults', { count: reading.faults.length }));
    return list(turn, reading.faults.map(describeFault));
  }

  const { target } = turn.learner;
  const named = reading.bundle.course.language !== 'und';
  const language = named ? reading.bundle.course.language : target;
  if (!language) return turn.reply.say(turn.t('upload-which-language'));
  const course = { ...reading.bundle.course, language };
  const key = await saveOwnCourse(turn, { course, media: reading.media });
  pauseActivity(turn);
  if (!target || !sameLanguage(target, language)) await turn.profile.switchTo(language);
  if (turn.study.courseKey !== key) Object.assign(turn.study, { courseKey: key, topicId: null });
  turn.study.paused = null;

  turn.reply.say(
    turn.t('upload-done', { title: bold(course.title), topics: course.topics.length, points: coursePoints(course) }),
    !named && turn.t('upload-assumed-language', { language: turn.languageName(language) }),
  );
  list(
    turn,
    reading.warnings.filter((warning) => named || !/names no language/i.test(warning)),
  );
  turn.reply.offer([nextChoice(turn), turn.choice('button-course', run('course'))]);
}
