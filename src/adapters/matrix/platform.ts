import type { z } from 'zod';
import { httpUrl, text } from '../../support/settings.ts';
import { off, ok, within } from '../../support/verdict.ts';
import type { Platform } from '../platform.ts';
import type { MatrixSettings } from './login.ts';

const CHECK_SECONDS = 10;
/** `example.org`, which may also be written `:example.org`, `*:example.org` or `@*:example.org`. */
const HOMESERVER = /^(?:(?:@?\*)?:)?((?:[a-z\d-]+\.)+[a-z][a-z\d-]*|localhost|\d+(?:\.\d+){3})(:\d+)?$/i;

const fields = {
  MATRIX_HOMESERVER_URL: httpUrl('https://matrix.example.org'),
  MATRIX_ACCESS_TOKEN: text,
  MATRIX_USER: text,
  MATRIX_PASSWORD: text,
  MATRIX_STORE_KEY: text,
};

function loginOf(settings: z.infer<z.ZodObject<typeof fields>>): MatrixSettings['login'] {
  const { MATRIX_ACCESS_TOKEN: accessToken, MATRIX_USER: user = '', MATRIX_PASSWORD: password = '' } = settings;
  return accessToken ? { accessToken } : { user, password };
}

export const matrix: Platform<typeof fields> = {
  name: 'matrix',
  title: 'Matrix',
  fields,

  missingSettings(has) {
    const hasLogin = has('MATRIX_ACCESS_TOKEN') || (has('MATRIX_USER') && has('MATRIX_PASSWORD'));
    const hasPartOfLogin = has('MATRIX_ACCESS_TOKEN') || has('MATRIX_USER') || has('MATRIX_PASSWORD');
    return [
      has('MATRIX_HOMESERVER_URL') &&
        !hasLogin &&
        'MATRIX_HOMESERVER_URL needs a login. Set MATRIX_ACCESS_TOKEN, or both MATRIX_USER and MATRIX_PASSWORD.',
      hasPartOfLogin &&
        !has('MATRIX_HOMESERVER_URL') &&
        'MATRIX_HOMESERVER_URL is missing. Set it to the server of the Matrix account, such as https://matrix.example.org.',
    ];
  },

  userIds: {
    pattern: /^@[^\s:*]+:[^\s/*]+$/,
    hint: 'Matrix ids such as @ana:example.org',
    servers: {
      hint: 'homeservers such as example.org',
      namedBy: (entry) => HOMESERVER.exec(entry)?.slice(1).join('').toLowerCase(),
      ofUser: (userId) => userId.replace(/^[^:]*:/, '').toLowerCase(),
    },
  },

  async createAdapter(settings, keyFile) {
    const { MATRIX_HOMESERVER_URL: homeserverUrl } = settings;
    if (!homeserverUrl) return null;
    const { createMatrixAdapter } = await import('./adapter.ts');
    const storeKey = settings.MATRIX_STORE_KEY ?? (await keyFile.readOrCreate());
    return createMatrixAdapter({ homeserverUrl, login: loginOf(settings), storeKey });
  },

  // The salt and the saved logins. The many pages of encryption keys are not needed.
  checkedValues: ['vault/', 'login/'],

  async check(settings, keyFile, saved) {
    const { MATRIX_HOMESERVER_URL: homeserverUrl } = settings;
    if (!homeserverUrl) return off('Set MATRIX_HOMESERVER_URL and a login to turn it on.');
    const { checkMatrix } = await import('./check.ts');
    const storeKey = settings.MATRIX_STORE_KEY ?? (await keyFile.read());
    const user = checkMatrix({ homeserverUrl, login: loginOf(settings) }, saved, storeKey);
    return ok(`${await within(CHECK_SECONDS, 'Check MATRIX_HOMESERVER_URL and the network.', user)} can sign in.`);
  },
};
