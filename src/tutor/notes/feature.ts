import type { Feature } from '../core/feature.ts';

export const notesFeature: Feature = {};
