import { createHash } from 'node:crypto';
import { startOf } from '../../../support/text.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { escaped, XML_DECLARATION, zipOf } from '../markup.ts';
import type { ExportLabels } from '../worksheet.ts';
import { pageOf } from './page.ts';
import { PLAYER } from './player.ts';

/** The most that the manifest's schema allows. */
const MAX_TITLE_CHARACTERS = 200;

function manifestOf(identifier: string, title: string): string {
  return `${XML_DECLARATION}<manifest identifier="${identifier}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>${title}</title>
      <item identifier="item" identifierref="lesson"><title>${title}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="lesson" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
      <file href="player.js"/>
    </resource>
  </resources>
</manifest>
`;
}

export function toScorm(lesson: Lesson, labels: ExportLabels): Uint8Array {
  const page = pageOf(lesson, labels);
  const identifier = `tertulia-${createHash('sha256').update(page).digest('hex').slice(0, 16)}`;
  const title = escaped(startOf(lesson.title ?? labels.lesson, MAX_TITLE_CHARACTERS));
  return zipOf({ 'imsmanifest.xml': manifestOf(identifier, title), 'index.html': page, 'player.js': PLAYER });
}
