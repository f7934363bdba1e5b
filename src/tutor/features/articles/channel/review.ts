import { z } from 'zod';
import { baseLanguage } from '../../../../language/codes.ts';
import { LEVELS } from '../../../../language/levels.ts';
import { TOPICS } from '../../../../language/tags/schema.ts';
import { bold } from '../../../../messages/reply.ts';
import { editsSchema, findMaterial, type Material } from '../../../../pipeline/item.ts';
import { textHash } from '../../../../pipeline/keys.ts';
import { findTypedWords, type PostEdits, postEditsSchema } from '../../../../pipeline/review.ts';
import { languageOf } from '../../../../pipeline/teaching/adapted-material.ts';
import { glossaryOf } from '../../../../pipeline/teaching/glossary.ts';
import type { Post } from '../../../../store/generated/client.ts';
import { toJson } from '../../../../store/json.ts';
import { run } from '../../../core/action.ts';
import { defineActivity, endActivity, pauseActivity } from '../../../core/activity.ts';
import { type Button, defineButton } from '../../../core/command.ts';
import { lemmaDictionaryOf } from '../../../core/dictionaries.ts';
import { inRows } from '../../../core/draft.ts';
import type { Place } from '../../../core/places.ts';
import { offerOptions, option } from '../../../core/prompt.ts';
import type { Turn } from '../../../core/turn.ts';
import { teachingInTurn } from '../contexts.ts';
import { topicLabel } from '../form.ts';
import { managedPlace, nameOf } from './places.ts';
import { asPosted, POSTED_WORDS, publish, type Style, writePost } from './post.ts';
import { findNow } from './schedule.ts';
import { parseWordList } from './word-list.ts';

interface Proposal {
  post: Post;
  place: Place;
  material: Material;
  style: Style;
}

const postIdSchema = z.object({ postId: z.int() });
type PostId = z.infer<typeof postIdSchema>;

/** The post, if it is still undecided and she may decide. Otherwise she is told why not. */
async function proposalOf(turn: Turn, id: number): Promise<Proposal | null> {
  const { db, learner } = turn;
  const post = await db.post.findUnique({ where: { id } });
  const material = post && (await findMaterial(db, post.materialId));
  if (!material || post.status !== 'waiting') {
    turn.reply.say(turn.t(post?.status === 'posted' ? 'articles-already-posted' : 'articles-already-skipped'));
    return null;
  }
  const place = await managedPlace(turn, post.placeId);
  const channel = await db.channel.findUnique({ where: { placeId: post.placeId } });
  const { glossLanguage = learner.native, fullText = false } = channel ?? {};
  return place && { post, place, material, style: { glossLanguage, fullText } };
}

async function editPost({ db }: Turn, { id, edits }: Post, changes: PostEdits): Promise<void> {
  await db.post.update({ where: { id }, data: { edits: toJson({ ...postEditsSchema.parse(edits), ...changes }) } });
}

function onProposal<Args extends PostId>(
  name: string,
  schema: z.ZodType<Args>,
  press: (turn: Turn, proposal: Proposal, args: Args) => void | Promise<void>,
): Button<Args> {
  return defineButton(name, schema, async (turn, args) => {
    if (wordEditor.current(turn)) endActivity(turn);
    const proposal = await proposalOf(turn, args.postId);
    if (proposal) await press(turn, proposal, args);
  });
}

export const previewPost: Button<PostId> = onProposal('post-preview', postIdSchema, async (turn, proposal, ids) => {
  const { place, style } = proposal;
  const material = asPosted(proposal.material, proposal.post);
  const topic = topicLabel(turn, material.tags.topic.value);
  turn.reply.say(
    turn.t(style.fullText ? 'articles-preview-full' : 'articles-preview', { place: bold(nameOf(turn, place)), topic }),
  );
  await writePost(turn, turn.reply, turn, material, { ...style, fullText: false });
  turn.reply.offer(
    [turn.choice('button-approve-post', approvePost.with(ids)), turn.choice('button-skip-post', skipPost.with(ids))],
    (['level', 'topic', 'words'] as const).map((tag) =>
      turn.choice(`button-edit-${tag}`, askForTag.with({ ...ids, tag })),
    ),
  );
});

const approvePost: Button<PostId> = onProposal(
  'post-approve',
  postIdSchema,
  async (turn, { post, place, material, style }) => {
    await publish(turn, place, post, material, style);
    turn.reply.say(turn.t('articles-posted', { place: bold(nameOf(turn, place)) }));
    turn.reply.offer([turn.choice('button-daily-articles', run('articles'))]);
  },
);

const skipPost: Button<PostId> = onProposal('post-skip', postIdSchema, async (turn, { post: { id, day, placeId } }) => {
  await turn.db.post.update({ where: { id }, data: { status: 'skipped', day: null } });
  turn.reply.say(turn.t('articles-skipped'));
  turn.reply.offer([
    day !== null && turn.choice('button-find-another', findNow.with({ placeId })),
    turn.choice('button-daily-articles', run('articles')),
  ]);
});

const tagSchema = postIdSchema.extend({ tag: z.enum(['level', 'topic', 'words']) });

const askForTag: Button<z.infer<typeof tagSchema>> = onProposal(
  'post-ask',
  tagSchema,
  async (turn, { material, post, style }, { postId, tag }) => {
    if (tag === 'words') {
      const words = (await glossaryOf(teachingInTurn(turn), asPosted(material, post), style.glossLanguage)).slice(
        0,
        POSTED_WORDS,
      );
      const state = { postId, list: words.map(({ word, gloss }) => (gloss ? `${word} = ${gloss}` : word)).join('\n') };
      pauseActivity(turn);
      wordEditor.enter(turn, state);
      return askForWords(turn, state);
    }
    const choices =
      tag === 'level'
        ? LEVELS.map((level) => ({ label: level, action: setTag.with({ postId, edits: { level } }) }))
        : TOPICS.map((topic) => ({
            label: topicLabel(turn, topic),
            action: setTag.with({ postId, edits: { topic } }),
          }));
    turn.reply.say(turn.t(`articles-which-${tag}`));
    turn.reply.offer(...inRows(choices), [turn.choice('button-articles-back', previewPost.with({ postId }))]);
  },
);

const editSchema = postIdSchema.extend({ edits: editsSchema });

const setTag: Button<z.infer<typeof editSchema>> = onProposal(
  'post-edit',
  editSchema,
  async (turn, { post }, { postId, edits }) => {
    await editPost(turn, post, edits);
    turn.follow(previewPost.with({ postId }));
  },
);

function askForWords(turn: Turn, { list }: { list: string }): void {
  turn.reply.say(turn.t('articles-which-words', { limit: POSTED_WORDS }));
  turn.reply.say(list !== '' && { style: 'code', text: list });
  offerOptions(turn, [option(turn, 'button-articles-back', 'back')]);
}

export const wordEditor = defineActivity<PostId & { list: string }>({
  name: 'post-words',
  state: postIdSchema.extend({ list: z.string() }),
  resumable: false,
  show: askForWords,
  move: (turn, { postId }) => turn.follow(previewPost.with({ postId })),
  async hear(turn, { postId }, text) {
    const proposal = await proposalOf(turn, postId);
    if (!proposal) return endActivity(turn);
    const { post, material, style } = proposal;
    const typed = parseWordList(text);
    const forms = findTypedWords(material, [...typed.keys()], await lemmaDictionaryOf(turn, languageOf(material)));
    const found = [...forms.keys()];
    const absent = [...typed.keys()].filter((word) => !found.includes(word));
    if (absent.length > 0) turn.reply.say(turn.t('articles-words-absent', { words: absent.join(', ') }));
    if (found.length === 0) return turn.reply.say(absent.length === 0 && turn.t('articles-not-understood'));
    const own = Object.fromEntries([...typed].filter(([, gloss]) => gloss !== ''));
    const glosses = { ...postEditsSchema.parse(post.edits).glosses, [baseLanguage(style.glossLanguage)]: own };
    await editPost(turn, post, { words: found.slice(0, POSTED_WORDS), forms: Object.fromEntries(forms), glosses });
    turn.follow(previewPost.with({ postId }));
  },
});

/** Shows her how some material would look in a place, before anything is posted. */
export const proposePost = defineButton(
  'post-propose',
  z.object({ placeId: z.int(), materialId: z.int() }),
  async (turn, { placeId, materialId }) => {
    const material = await findMaterial(turn.db, materialId);
    if (!material) return turn.reply.say(turn.t('reading-gone'));
    if (!(await managedPlace(turn, placeId))) return;
    const key = { placeId, textHash: textHash(material.text) };
    const known = await turn.db.post.findFirst({ where: { OR: [key, { placeId, materialId }] } });
    // The edits that are stored with someone's own material are hers.
    const edits = toJson(material.ownerId === null ? {} : material.edits);
    const post =
      known ??
      (await turn.db.post.create({ data: { ...key, materialId, edits, status: 'waiting', createdAt: turn.now } }));
    if (post.status === 'skipped')
      await turn.db.post.update({ where: { id: post.id }, data: { status: 'waiting', materialId } });
    turn.follow(previewPost.with({ postId: post.id }));
  },
);

export const REVIEW_BUTTONS = [proposePost, previewPost, approvePost, skipPost, askForTag, setTag];
