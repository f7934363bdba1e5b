import type { Feature } from '../../core/feature.ts';
import { lesson } from './activities.ts';
import { playCommand } from './lessons.ts';
import { isCourseFile, receiveCourse } from './library/upload.ts';
import { courseCommand } from './overview.ts';
import { placement, testCommand, testOut } from './tests.ts';
import { mastery } from './words.ts';

export const courseFeature: Feature = {
  commands: [courseCommand, playCommand, testCommand],
  activities: [mastery, lesson, testOut, placement],
  async receiveFile(turn, file) {
    if (isCourseFile(file)) await receiveCourse(turn, file);
    return isCourseFile(file);
  },
};
