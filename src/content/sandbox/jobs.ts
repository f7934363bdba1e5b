import type { Jobs } from './protocol.ts';

/** All that parses other people's files. A job may throw a `FileError`, which reaches its caller as one. */
export const JOBS = {
  course: async () => (await import('../course/read/read-course.ts')).readCourseBytes,
} satisfies Jobs;
