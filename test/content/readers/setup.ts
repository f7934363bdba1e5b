import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { readSource } from '../../../src/content/readers/read-source.ts';
import { folderWith } from '../../support/course-files.ts';

export const read = (content, about = {}, tools = {}) => readSource({ bytes: Buffer.from(content), ...about }, tools);

export const failureOf = (attempt) =>
  attempt.then(
    () => 'no failure',
    (error) => error.failure ?? error,
  );

/** Makes these shell scripts the only programs on the PATH. Gives the arguments of one's last call. */
export function installOnly(scripts = {}) {
  const files = Object.entries(scripts).map(([name, script]) => [
    name,
    `#!/bin/sh\nprintf '%s\\n' "$@" >"$0.arguments"\n${script}\n`,
  ]);
  const folder = folderWith(Object.fromEntries(files));
  for (const [name] of files) chmodSync(join(folder, name), 0o755);
  vi.stubEnv('PATH', folder);
  onTestFinished(() => vi.unstubAllEnvs());
  return (name) => {
    const path = join(folder, `${name}.arguments`);
    return existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : null;
  };
}

/** Each page is a list of [x, y, text, size], drawn in that order. */
export function pdfWith(...pages) {
  const kids = pages.map((_, index) => `${4 + 2 * index} 0 R`).join(' ');
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    `<< /Type /Pages /Kids [${kids}] /Count ${pages.length} /MediaBox [0 0 595 842] >>`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    ...pages.flatMap((runs, index) => {
      const stream = runs.map(([x, y, text, size = 10]) => `BT /F ${size} Tf ${x} ${y} Td (${text}) Tj ET`).join('\n');
      return [
        `<< /Type /Page /Parent 2 0 R /Resources << /Font << /F 3 0 R >> >> /Contents ${5 + 2 * index} 0 R >>`,
        `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<< /Root 1 0 R >>\n%%EOF\n`, 'latin1');
}
