import { createHash } from 'node:crypto';

const PREFIX = 'terminal/';

/** Each user is a platform of her own, so that two terminals on one database never take each other's replies. */
export function terminalPlace(user: string): { platform: string; address: string } {
  return { platform: PREFIX + createHash('sha256').update(user).digest('hex').slice(0, 16), address: 'chat' };
}

export const isTerminal = (platform: string): boolean => platform.startsWith(PREFIX);
