import { expect, test } from 'vitest';
import { withSpool } from '../src/support/spool.ts';

test('a spool gives back what it was given, from memory and from its file', async () => {
  const items = Array.from({ length: 3000 }, (_, n) => ({ n, text: 'ñ猫🙂'.repeat(n % 700) }));
  const kept = await withSpool(async (spool) => {
    for (const item of items) spool.push(item);
    expect([...spool]).toEqual(items);
    expect(spool.at(items.length)).toBeUndefined();
    return spool;
  });
  expect(() => kept.at(items.length - 1)).toThrow('closed');
});
