import { GAP } from '../../../../language/corrections/gap.ts';
import { wordKey } from '../../../../language/same-word.ts';
import { bold, type Line } from '../../../../messages/reply.ts';
import { Prisma, type Result } from '../../../../store/generated/client.ts';
import { clipLine } from '../../../../support/text.ts';
import { run } from '../../../core/action.ts';
import { zoneOf } from '../../../core/local-time.ts';
import type { Turn } from '../../../core/turn.ts';
import { compose } from '../../../core/wording/compose.ts';
import { diffLine } from '../../../questions/verdict-lines.ts';
import { HISTORY, OPEN } from '../buttons.ts';
import { pageChoices, pageCounter, pageOf } from '../parts.ts';
import { withCard } from './card.ts';

const PAGE_USES = 5;
const SHOWN_CHARACTERS = 160;

type Use = Pick<Result, 'kind' | 'prompt' | 'answer' | 'corrected' | 'score' | 'createdAt'> & { wrong: boolean };

/** Results that are linked to the word, and corrections of it that made a card but no result. */
function usesOf({ learner, study }: Turn, word: string): Prisma.Sql {
  const hers = Prisma.sql`"learnerId" = ${learner.id} AND language = ${study.language}`;
  return Prisma.sql`WITH linked AS (
      SELECT id, kind, prompt, answer, corrected, score, wrong, "createdAt"
      FROM "Result" JOIN "ResultWord" ON "resultId" = id WHERE ${hers} AND word = ${word}
    ), uses AS (
      SELECT * FROM linked UNION ALL
      SELECT id, 'correction', NULL, sentence, CASE kind WHEN 'gap' THEN replace(front, ${GAP}, back) ELSE back END,
        NULL, true, "createdAt" FROM "Card"
      WHERE ${hers} AND word = ${word} AND sentence IS NOT NULL AND "createdAt" NOT IN (SELECT "createdAt" FROM linked)
    )`;
}

/** Of a long text, the part that has the word in it, as far as its first letters tell. */
function excerpt(text: string, word: string): string {
  if (text.length <= SHOWN_CHARACTERS) return text;
  const sentences = text.split(/(?<=\p{Sentence_Terminal})\s+/u);
  const stem = word.slice(0, Math.max(3, word.length - 2));
  return clipLine(sentences.find((sentence) => sentence.toLowerCase().includes(stem)) ?? text, SHOWN_CHARACTERS);
}

function useLines(turn: Turn, word: string, { kind, prompt, answer, corrected, score, wrong, createdAt }: Use): Line[] {
  const day = createdAt.toLocaleDateString([turn.wordingLanguage, 'en'], {
    dateStyle: 'medium',
    timeZone: zoneOf(turn.learner),
  });
  const mark = wrong ? '✘ ' : score === null ? '▫ ' : '✔ ';
  const heading = compose(mark, day, ' · ', turn.t(`card-use-${kind}`), score === null ? '' : ` · ${score}/100`);
  const hers = excerpt(answer, word);
  if (!answer) return [heading, turn.t('card-use-passed')];
  const said = corrected ? diffLine(hers, excerpt(corrected, word), turn.study.language) : [hers];
  return [heading, kind === 'drill' && prompt ? compose(prompt, ' → ', said) : said];
}

export const historyCommand = HISTORY.handledBy(
  withCard(async (turn, card, { page: wanted, ...opened }) => {
    const word = card.word ?? wordKey(card.back, card.language);
    const [{ count, wrong } = { count: 0, wrong: 0 }] = await turn.db.$queryRaw<{ count: number; wrong: number }[]>`
      ${usesOf(turn, word)} SELECT count(*)::int AS count, (count(*) FILTER (WHERE wrong))::int AS wrong FROM uses`;
    const page = pageOf(wanted, count, PAGE_USES);
    const uses = await turn.db.$queryRaw<Use[]>`${usesOf(turn, word)}
      SELECT * FROM uses ORDER BY "createdAt" DESC, id DESC LIMIT ${page.take} OFFSET ${page.skip}`;

    const title = turn.t(count > 0 ? 'card-uses' : 'card-uses-none', { word: bold(word), count, wrong });
    turn.reply.say(compose(title, pageCounter(page)));
    for (const use of uses) turn.reply.say(...useLines(turn, word, use));
    turn.reply.offer(
      [
        turn.choice('button-card-back-to', OPEN.action(turn, opened)),
        wrong > 0 && turn.choice('button-progress-practise', run('mistakes')),
      ],
      pageChoices(turn, page, (to) => HISTORY.action(turn, { ...opened, page: to })),
    );
  }),
);
