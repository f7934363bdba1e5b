import { type Item, itemsOf, pointsOf } from './items.ts';
import type { Course, Topic } from './schema.ts';

export const sumPoints = (items: Item[]): number => items.reduce((sum, item) => sum + pointsOf(item), 0);
export const topicPoints = (topic: Topic): number => sumPoints(itemsOf(topic));
export const coursePoints = (course: Course): number => sumPoints(course.topics.flatMap(itemsOf));
