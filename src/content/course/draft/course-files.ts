import { mkdir, readdir, rmdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { SetupError } from '../../../support/errors.ts';
import { COURSE_FORMAT, slugOf } from '../schema.ts';
import type { CourseHeading } from './draft-course.ts';
import type { TopicDraft } from './draft-filter.ts';
import type { Brief } from './tasks.ts';

const NOTICE = '# Model-written. Read it through before you teach with it; "tertulia inspect" checks your edits.';

/** Writes a draft into a folder that is new or empty. After each topic, the folder is a course that loads. */
export class CourseFiles {
  topicCount = 0;

  private constructor(
    private readonly folder: string,
    private readonly brief: Brief,
    private readonly isOurs: boolean,
  ) {}

  static async create(folder: string, brief: Brief): Promise<CourseFiles> {
    const created = await mkdir(folder, { recursive: true });
    if ((await readdir(folder)).length > 0) throw new SetupError(`${folder} is not empty. Name a new folder.`);
    return new CourseFiles(folder, brief, created !== undefined);
  }

  async addTopic(topic: TopicDraft, heading: CourseHeading): Promise<void> {
    if (this.topicCount === 0) await this.#start(heading);
    await this.#write(join('topics', `${String(this.topicCount + 1).padStart(2, '0')}-${topic.id}.yaml`), topic);
    this.topicCount += 1;
  }

  /** Leaves no empty folder behind when nothing was drafted. */
  async close(): Promise<void> {
    if (this.topicCount === 0 && this.isOurs) await rmdir(this.folder);
  }

  async #start({ title, description }: CourseHeading): Promise<void> {
    const { language, glossLanguage, level, theme } = this.brief;
    const id = slugOf(`${language} ${level} ${theme}`);
    const course = { format: COURSE_FORMAT, id, title: title || theme, description, author: 'Model-written' };
    await this.#write('course.yaml', { ...course, language, glossLanguage, level });
    await mkdir(join(this.folder, 'topics'));
  }

  #write(file: string, content: object): Promise<void> {
    const yaml = stringify(content, withoutBlanks, { aliasDuplicateObjects: false, lineWidth: 0 });
    return writeFile(join(this.folder, file), `${NOTICE}\n${yaml}`, { flag: 'wx' });
  }
}

function withoutBlanks(_key: unknown, value: unknown): unknown {
  if (!Array.isArray(value)) return value === '' ? undefined : value;
  const filled = value.filter((item) => item !== '');
  return filled.length > 0 ? filled : undefined;
}
