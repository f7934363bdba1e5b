import { storable } from '../../support/text.ts';

/** A NUL becomes a visible mark, so that a name or a message that is nothing else does not come out empty. */
export const cleanText = (text: string): string => storable(text, { nul: '\ufffd' });
