import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { inspect } from '../../src/cli/commands/inspect.ts';
import { CAFE, captured, folderWith } from '../support/course-files.ts';
import { articlePage, rssFeed, STORY, startSite } from '../support/web-site.ts';

afterEach(() => vi.unstubAllEnvs());

async function inspected(sources) {
  const { stdout } = await captured(() => inspect(sources, { json: true }));
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test('the content tells a feed and an article from a course', async () => {
  const files = {
    'feed.json': '{"version": "https://jsonfeed.org/version/1", "title": "Bay News", "items": []}',
    page: articlePage(),
    story: STORY.join('\n'),
    'story.txt': STORY.join('\n'),
    cafe: CAFE,
  };
  const folder = folderWith(files);
  const lines = await inspected(Object.keys(files).map((name) => join(folder, name)));
  expect(lines.map(({ kind }) => kind)).toEqual(['feed', 'article', 'article', 'article', 'course']);
});

test('addresses are fetched, and private ones only when the setting allows', async () => {
  const site = await startSite({
    '/ferry': articlePage(),
    '/feed': rssFeed(['<title>Storm</title><link>/ferry</link>']),
  });
  vi.stubEnv('TERTULIA_ALLOW_PRIVATE_ADDRESSES', '');
  expect((await inspected([`${site.url}/ferry`]))[0].error).toContain('TERTULIA_ALLOW_PRIVATE_ADDRESSES');

  vi.stubEnv('TERTULIA_ALLOW_PRIVATE_ADDRESSES', 'true');
  expect(await inspected([`${site.url}/ferry`, `${site.url}/feed`])).toMatchObject([
    {
      kind: 'article',
      title: 'Storm stops the ferry',
      text: STORY.join('\n\n'),
      language: 'en',
      level: expect.stringMatching(/^[ABC][12]$/),
      difficulty: expect.any(Number),
      keywords: expect.arrayContaining(['pier']),
    },
    { kind: 'feed', title: 'Bay News', items: [{ title: 'Storm', url: `${site.url}/ferry` }] },
  ]);
});
