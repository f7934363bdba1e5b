import type { Feature } from '../core/feature.ts';
import { listenCommand } from './listen.ts';

export const speechFeature: Feature = { commands: [listenCommand] };
