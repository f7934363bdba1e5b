import { bold, type Line } from '../../../../messages/reply.ts';
import type { Material } from '../../../../pipeline/item.ts';
import { approveMaterial, editMaterial, postEditsSchema, withEdits } from '../../../../pipeline/review.ts';
import { type GlossedWord, glossaryOf } from '../../../../pipeline/teaching/glossary.ts';
import type { Channel, Post } from '../../../../store/generated/client.ts';
import { previewOf } from '../../../../support/text.ts';
import type { PayerContext, TutorContext } from '../../../core/context.ts';
import type { Draft } from '../../../core/draft.ts';
import { type Place, postTo } from '../../../core/places.ts';
import { compose, listed } from '../../../core/wording/compose.ts';
import { teachingInTransaction } from '../contexts.ts';
import { openMaterial } from '../reading/study.ts';
import { factsLine, meaningsLine, type Speaker, titleLine } from '../views.ts';

const LEAD_CHARACTERS = 280;
/** A few messages. Beyond that, it would bury the channel. */
const FULL_TEXT_CHARACTERS = 12_000;
export const POSTED_WORDS = 8;

export type Style = Pick<Channel, 'glossLanguage' | 'fullText'>;

const bodyOf = ({ text, title }: Material): string =>
  (text.startsWith(`${title}\n`) ? text.slice(title.length) : text).trim();

function wordLines(words: GlossedWord[]): Line[] {
  const bare = words.filter(({ gloss }) => !gloss).map(({ word }) => bold(word));
  return [
    ...words.flatMap(({ word, gloss }) => (gloss ? [compose('• ', bold(word), ' – ', gloss)] : [])),
    ...(bare.length > 0 ? [compose('🔑 ', listed(bare, ' · '))] : []),
  ];
}

export async function writePost(
  context: PayerContext,
  draft: Draft,
  speaker: Speaker,
  material: Material,
  style: Style,
): Promise<void> {
  const body = bodyOf(material);
  draft.say(titleLine(material), factsLine(speaker, material));
  draft.say(
    style.fullText ? previewOf(body, FULL_TEXT_CHARACTERS) : previewOf(body, LEAD_CHARACTERS).replace(/\n+/g, ' '),
  );
  const glossary = await glossaryOf(teachingInTransaction(context), material, style.glossLanguage);
  const words = glossary.slice(0, POSTED_WORDS);
  draft.say(...wordLines(words), meaningsLine(speaker, words));
}

/** The material with the post's own edits. */
export const asPosted = (material: Material, { edits }: Post): Material =>
  withEdits(material, postEditsSchema.parse(edits));

/**
 * An article's first post brings it into the library, filed under that post's level and topic. Later posts change
 * nothing there, so that none undoes a withdrawal or another teacher's work.
 */
async function addToLibrary({ db, now }: TutorContext, material: Material, post: Post): Promise<void> {
  if (await db.post.count({ where: { materialId: material.id, status: 'posted' } })) return;
  const filing = postEditsSchema.pick({ level: true, topic: true }).parse(post.edits);
  const isNew = await approveMaterial(db, material.id, now);
  if (isNew && Object.keys(filing).length > 0) await editMaterial(db, material, filing);
}

/** `material` is as it is stored, without the post's edits. */
export async function publish(
  context: PayerContext,
  place: Place,
  post: Post,
  material: Material,
  style: Style,
): Promise<void> {
  await postTo(
    context,
    { place, language: style.glossLanguage, key: `article ${post.id}` },
    async (draft, translator) => {
      await writePost(context, draft, translator, asPosted(material, post), style);
      draft.offer([translator.choice('button-study', openMaterial(material.id, post.id))]);
    },
  );
  await addToLibrary(context, material, post);
  await context.db.post.update({ where: { id: post.id }, data: { status: 'posted' } });
}
