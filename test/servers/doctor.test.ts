import { expect, test } from 'vitest';
import { checkMatrix } from '../../src/adapters/matrix/check.ts';
import { homeserverUrl, register } from '../support/matrix/account.ts';

test('the Matrix check signs in and leaves no device behind', async () => {
  const bot = await register('Bot');
  const check = (login) => checkMatrix({ homeserverUrl: homeserverUrl(), login }, new Map(), null);
  expect(await check({ user: bot.username, password: bot.password })).toBe(bot.id);
  expect(await check({ accessToken: bot.token })).toBe(bot.id);
  expect((await bot.call('GET', 'devices')).devices).toMatchObject([{ device_id: bot.deviceId }]);
  await expect(check({ user: bot.username, password: 'wrong' })).rejects.toThrow(/MATRIX_PASSWORD/);
  await expect(check({ accessToken: 'wrong' })).rejects.toThrow(/MATRIX_ACCESS_TOKEN/);
});
