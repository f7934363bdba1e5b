import { bold, type Line } from '../../../messages/reply.ts';
import type { Material } from '../../../pipeline/item.ts';
import { approveMaterial } from '../../../pipeline/review.ts';
import { glossaryOf } from '../../../pipeline/teaching/glossary.ts';
import type { Post } from '../../../store/generated/client.ts';
import type { PaidDesk } from '../../core/desk.ts';
import type { Draft } from '../../core/draft.ts';
import { type Place, postTo } from '../../core/places.ts';
import { compose, listed } from '../../wording/compose.ts';
import { openMaterial } from '../reading/study.ts';
import { clipped, factsLine, type Speaker, titleLine } from '../views.ts';
import { studioAt } from '../workplaces.ts';

const LEAD_CHARACTERS = 280;
/** A few messages. Beyond that, it would bury the channel. */
const FULL_TEXT_CHARACTERS = 12_000;
export const POSTED_WORDS = 8;

export interface Style {
  glossLanguage: string;
  fullText: boolean;
}

const bodyOf = ({ text, title }: Material): string =>
  (text.startsWith(`${title}\n`) ? text.slice(title.length) : text).trim();

async function wordLines(desk: PaidDesk, material: Material, { glossLanguage }: Style): Promise<Line[]> {
  const words = (await glossaryOf(studioAt(desk), material, glossLanguage)).slice(0, POSTED_WORDS);
  const bare = words.filter(({ gloss }) => !gloss).map(({ word }) => bold(word));
  return [
    ...words.flatMap(({ word, gloss }) => (gloss ? [compose('• ', bold(word), ' – ', gloss)] : [])),
    ...(bare.length > 0 ? [compose('🔑 ', listed(bare, ' · '))] : []),
  ];
}

export async function writePost(
  desk: PaidDesk,
  draft: Draft,
  speaker: Speaker,
  material: Material,
  style: Style,
): Promise<void> {
  const body = bodyOf(material);
  draft.say(titleLine(material), factsLine(speaker, material));
  draft.say(style.fullText ? clipped(body, FULL_TEXT_CHARACTERS) : clipped(body, LEAD_CHARACTERS).replace(/\n+/g, ' '));
  draft.say(...(await wordLines(desk, material, style)));
}

/** Posting an article is what approves it for the library. */
export async function publish(
  desk: PaidDesk,
  place: Place,
  post: Post,
  material: Material,
  style: Style,
): Promise<void> {
  await postTo(desk, { place, language: style.glossLanguage, key: `article ${post.id}` }, async (draft, voice) => {
    await writePost(desk, draft, voice, material, style);
    draft.offer([voice.choice('button-study', openMaterial(material.id))]);
  });
  await desk.db.post.update({ where: { id: post.id }, data: { status: 'posted' } });
  await approveMaterial(desk.db, material.id, desk.now);
}
