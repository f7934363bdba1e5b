import { z } from 'zod';
import { LEVELS } from '../../../../language/levels.ts';
import { findMaterial, type Material } from '../../../../pipeline/item.ts';
import { postEditsSchema, withEdits } from '../../../../pipeline/review.ts';
import { type AdaptedMaterial, adaptToLevel } from '../../../../pipeline/teaching/adapted-material.ts';
import type { Db } from '../../../../store/engine.ts';
import { type Button, defineButton } from '../../../core/command.ts';
import type { Turn } from '../../../core/turn.ts';
import { teachingInTurn } from '../contexts.ts';
import { isStudying } from './language.ts';

/**
 * Which version she is reading: `level` is null for the original, and absent for whichever suits her. With `postId`
 * it has that post's edits, and without it the library's.
 */
export const bookmarkSchema = z.object({ id: z.int(), postId: z.int().optional(), level: z.enum(LEVELS).nullish() });
export type Bookmark = z.infer<typeof bookmarkSchema>;

export type OpenArticle = AdaptedMaterial & Pick<Bookmark, 'postId'>;

export const bookmarkOf = ({ id, postId, adaptedTo }: OpenArticle): Bookmark => ({ id, postId, level: adaptedTo });

export async function materialAt(db: Db, { id, postId }: Bookmark): Promise<Material | null> {
  const material = await findMaterial(db, id);
  const post = postId === undefined ? null : await db.post.findUnique({ where: { id: postId } });
  return material && post ? withEdits(material, postEditsSchema.parse(post.edits)) : material;
}

async function inVersion(
  turn: Turn,
  material: Material,
  { level = turn.level, postId }: Bookmark,
): Promise<OpenArticle> {
  return { ...(await adaptToLevel(teachingInTurn(turn), material, level)), postId };
}

export async function articleAt(turn: Turn, bookmark: Bookmark): Promise<OpenArticle | null> {
  const material = await materialAt(turn.db, bookmark);
  return material && inVersion(turn, material, bookmark);
}

export function onArticle<Args extends Bookmark>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, article: OpenArticle, args: Args) => Promise<void>,
): Button<Args> {
  const button: Button<Args> = defineButton(name, schema, async (turn, args) => {
    const material = await materialAt(turn.db, args);
    if (!material) return turn.reply.say(turn.t('reading-gone'));
    if (!isStudying(turn, material.tags.language.value, button.with(args))) return;
    await press(turn, await inVersion(turn, material, args), args);
  });
  return button;
}
