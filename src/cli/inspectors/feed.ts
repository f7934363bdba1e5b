import type { Feed } from '../../content/readers/source.ts';
import type { Inspection } from './inspector.ts';

const SHOWN_ITEMS = 10;

export function inspectFeed({ title, items, warnings }: Feed): Inspection {
  return {
    kind: 'feed',
    fields: { title, items },
    summary: [
      `${title}: ${items.length} ${items.length === 1 ? 'item' : 'items'}`,
      ...items.slice(0, SHOWN_ITEMS).map((item, index) => `${index + 1}. ${item.title} ${item.url ?? ''}`),
    ],
    warnings,
  };
}
