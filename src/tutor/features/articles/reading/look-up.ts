import { z } from 'zod';
import { citationForm, glossOf } from '../../../../language/dictionary/gloss.ts';
import { entriesOfTyped } from '../../../../language/dictionary/text.ts';
import { wordsIn } from '../../../../language/words.ts';
import type { RepliedTo } from '../../../../messages/incoming.ts';
import { bold } from '../../../../messages/reply.ts';
import { wholeText } from '../../../../pipeline/item.ts';
import { withoutVulgarSenses } from '../../../../pipeline/teaching/glossary.ts';
import type { Db } from '../../../../store/engine.ts';
import { findReply, storedReplyOf } from '../../../../store/outbox.ts';
import { actionSchema, run } from '../../../core/action.ts';
import type { Running } from '../../../core/activity.ts';
import { type Button, defineButton } from '../../../core/command.ts';
import { dictionaryFor, dictionaryOf } from '../../../core/dictionaries.ts';
import type { GroupTurn } from '../../../core/group-turn.ts';
import { answerSmallTalk, isPuzzled, means, smallTalkIn } from '../../../core/small-talk.ts';
import { Translator } from '../../../core/translator.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose, plainText } from '../../../core/wording/compose.ts';
import { sameLanguage } from '../../course/library/library.ts';
import { creditLine } from '../../review/lone-words.ts';
import { LOOK_UP } from '../../words/buttons.ts';
import { entriesOf } from '../../words/lookup/matches.ts';
import { articleAt, type Bookmark, bookmarkSchema, materialAt } from './bookmark.ts';
import { findTyped, mayBeWord, type Occurrence } from './find-word.ts';
import { isStudying } from './language.ts';
import { pagesOf } from './pages.ts';

/** She may have scrolled up. */
const EARLIER_PAGES = 3;
/** A post shows no more of its article. */
const POSTED_PAGES = 10;
const ENTRIES_IN_A_PLACE = 2;

/** Looks up what she typed, if a passage has it. Several words that are no entry together are translated. */
async function lookUpIn(turn: Turn, passages: string[], text: string): Promise<boolean> {
  const dictionary = await dictionaryOf(turn);
  const { language } = turn.study;
  const found = mayBeWord(text, language) ? findTyped(passages, text, dictionary, turn.learner.native) : null;
  const isOneEntry = found && (wordsIn(found.text, language).length === 1 || entriesOf(dictionary, found).length > 0);
  if (isOneEntry) turn.follow(LOOK_UP.action(turn, found));
  else if (found) turn.follow(run('translate', found.text));
  else if (/\p{L}\s+\p{L}/u.test(text) && !mayBeWord(text, language) && passages.some((each) => each.includes(text)))
    turn.follow(run('translate', text));
  else return false;
  return true;
}

/** The page that she is on, the title, and the pages just before. Empty if the article is gone or in another language. */
async function passagesAt(turn: Turn, bookmark: Bookmark, pageIn: (pages: string[]) => number): Promise<string[]> {
  const article = await articleAt(turn, bookmark);
  if (!article || !sameLanguage(article.tags.language.value ?? turn.study.language, turn.study.language)) return [];
  const pages = pagesOf(await wholeText(turn.db, article));
  const page = pageIn(pages);
  if (page < 0) return [];
  return [...pages.slice(Math.max(0, page - EARLIER_PAGES), page + 1).reverse(), article.title];
}

/** Takes a word of the page. False for any other text. */
export const lookUpOnPage = async (
  turn: Turn,
  { page, ...bookmark }: Bookmark & { page: number },
  text: string,
): Promise<boolean> => lookUpIn(turn, await passagesAt(turn, bookmark, () => page), text);

/** What is not on the page is taken as it would be with no page, except that a lone word is looked up. */
export async function hearBesidePage(turn: Turn, text: string): Promise<void> {
  if (isPuzzled(turn, text) || means(turn, text, 'dont-know')) return turn.reply.say(turn.t('reading-type-a-word'));
  if (means(turn, text, 'help')) return turn.follow(run('help'));
  const smallTalk = smallTalkIn(turn, text, { asked: !turn.guided });
  if (smallTalk) return answerSmallTalk(turn, smallTalk);
  const dictionary = await dictionaryOf(turn);
  const { language } = turn.study;
  const isWord =
    !dictionary.isEmpty &&
    mayBeWord(text, language) &&
    !smallTalkIn(turn, text, { asked: false }) &&
    (wordsIn(text, language).length === 1 || entriesOfTyped(dictionary, text).length > 0);
  turn.follow(isWord ? LOOK_UP.action(turn, { text }) : run('chat', text));
}

const offerSchema = z.object({ actions: z.array(actionSchema) });

/** One of the bot's messages, if it is a page or a post: those have a button that names their article. */
async function articleMessage(
  db: Db,
  chatId: number,
  messageId: string,
): Promise<{ bookmark: Bookmark; text: string } | null> {
  const row = await findReply(db, chatId, messageId);
  const action = offerSchema
    .safeParse(row?.offer)
    .data?.actions.find((each) => 'command' in each && ['article-page', 'article-words'].includes(each.command));
  const bookmark = action && 'args' in action && bookmarkSchema.safeParse(JSON.parse(action.args)).data;
  return row && bookmark ? { bookmark, text: storedReplyOf(row).lines.map(plainText).join('\n') } : null;
}

/** A word in reply to a page is looked up whatever is under way. One in reply to somebody else's text, unless a question is open. */
export async function lookUpInReply(
  turn: Turn,
  text: string,
  to: RepliedTo,
  running: Running | null,
): Promise<boolean> {
  if (!turn.learner.target) return false;
  if (to.text) return (!running || running.endless) && lookUpIn(turn, [to.text], text);
  const message = to.messageId ? await articleMessage(turn.db, turn.chatId, to.messageId) : null;
  if (!message) return false;
  const pageIn = (pages: string[]): number => pages.findLastIndex((page) => message.text.includes(page));
  return lookUpIn(turn, await passagesAt(turn, message.bookmark, pageIn), text);
}

/** Carries a word from a shared place into her own chat, where she can keep it. */
export const openWord: Button<Occurrence & { language: string }> = defineButton(
  'article-word',
  z.object({ text: z.string(), sentence: z.string(), language: z.string() }),
  (turn, { language, ...occurrence }) => {
    if (isStudying(turn, language, openWord.with({ language, ...occurrence })))
      turn.follow(LOOK_UP.action(turn, occurrence));
  },
);

/** Answers a word in reply to a post, in the language of the post's glosses. Only the dictionary is asked. */
export async function glossInPlace(
  turn: GroupTurn,
  { text, repliedTo }: { text: string; repliedTo?: RepliedTo | undefined },
): Promise<boolean> {
  const { db, place, reply } = turn;
  const post = repliedTo?.messageId ? await articleMessage(db, place.chatId, repliedTo.messageId) : null;
  const material = post && (await materialAt(db, post.bookmark));
  const language = material?.tags.language.value;
  if (!material || !language || !mayBeWord(text, language)) return false;
  const channel = await db.channel.findUnique({ where: { placeId: place.id } });
  const native = channel?.glossLanguage ?? turn.translator.language;
  const dictionary = await dictionaryFor(turn, language, native);
  if (dictionary.isEmpty) return false;
  const found = findTyped([...pagesOf(material.text).slice(0, POSTED_PAGES), material.title], text, dictionary, native);
  const entries = (found ? entriesOf(dictionary, found) : [])
    .map(withoutVulgarSenses)
    .filter(({ senses }) => senses.length > 0)
    .slice(0, ENTRIES_IN_A_PLACE);
  if (!found || entries.length === 0) return false;
  turn.translator = new Translator(turn, native);
  turn.takenIn = 'own-chat';
  reply.say(
    ...entries.map((entry) => compose('📖 ', bold(citationForm(entry, language)), ' – ', glossOf(entry))),
    creditLine(turn.translator, entries),
  );
  reply.offer([turn.translator.choice('button-keep', openWord.with({ ...found, language }))]);
  return true;
}
