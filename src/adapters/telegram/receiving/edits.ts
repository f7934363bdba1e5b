import { createHash } from 'node:crypto';

const REMEMBERED_MESSAGES = 10_000;

/**
 * Telegram also reports an edit when a message gets a link preview or a reaction, and never says what it was before.
 * The function notes a message's text and tells whether it differs from the last seen; an unknown message does.
 */
export function watchTexts(): (messageKey: string, text: string) => boolean {
  const digests = new Map<string, string>();
  return (messageKey, text) => {
    const digest = createHash('sha256').update(text).digest('base64');
    const changed = digests.get(messageKey) !== digest;
    digests.set(messageKey, digest);
    if (digests.size > REMEMBERED_MESSAGES) digests.delete(digests.keys().next().value ?? '');
    return changed;
  };
}
