import { isFiller, means } from '../core/small-talk.ts';
import type { Turn } from '../core/turn.ts';

/** A bare "?" asks for help, where "I don't know" gives up. */
export const isPuzzled = (turn: Turn, text: string): boolean => isFiller(turn, text) && means(turn, text, 'dont-know');
