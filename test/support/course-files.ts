import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { onTestFinished, vi } from 'vitest';
import { describeFault } from '../../src/content/course/read/findings.ts';
import { readCourseBytes } from '../../src/content/course/read/read-course.ts';
import { packagePath } from '../../src/support/package-root.ts';

export const MANUAL = readFileSync(packagePath('docs', 'writing-courses.md'), 'utf8');

/** The complete example of the teachers' manual. */
export const CAFE = /```yaml\n(.*?)```/s.exec(MANUAL)[1];

export const HEADING = 'format: 1\nid: sample\ntitle: Sample\nlanguage: es\n';

export const topicFile = (id) => `id: ${id}\ntitle: ${id}\nwords:\n  - {text: ${id}, gloss: ${id}}\n`;

/** A folder with these files, which is removed when the test ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tertulia-course-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function zipWith(files, options = {}) {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: '2020-06-01', ...options }));
}

export const readText = (text, name = 'course.yaml', options = {}) => readCourseBytes(name, Buffer.from(text), options);

export const faultsOf = (reading) => (reading.ok ? [] : reading.faults.map(describeFault));

export function courseOf(reading) {
  if (!reading.ok) throw new Error(faultsOf(reading).join('\n'));
  return reading.bundle.course;
}

/** Runs a command, and gives its exit code and what it wrote. */
export async function captured(command) {
  const written = { stdout: '', stderr: '' };
  const spies = Object.keys(written).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      written[name] += text;
      return true;
    }),
  );
  try {
    const code = await command();
    return { code, ...written };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
