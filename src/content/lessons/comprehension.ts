import { z } from 'zod';
import type { Level } from '../../language/levels.ts';
import { bareWords, caseless, unitsIn } from '../../language/words.ts';
import type { Task } from '../../model/model.ts';
import { MAX_PROMPT_TEXT_LENGTH, promptOf } from '../../model/prompt.ts';
import { excerptOf } from '../../support/text.ts';
import type { Exercise } from '../exercises/schema.ts';

const MIN_QUOTE_WORDS = 3;
/** A longer quotation would contain almost any answer, and so would prove nothing. */
const MAX_QUOTE_CHARACTERS = 400;
const MAX_WRONG_OPTIONS = 3;

const answerSchema = z.object({
  questions: z.array(
    z.object({
      quote: z.string().describe('the one sentence of the text that gives the answer, copied exactly'),
      question: z.string(),
      right: z.string().describe('the answer: a few consecutive words copied from the quote'),
      wrong: z.array(z.string()).describe('three plausible answers that the text rules out'),
    }),
  ),
});
export type Comprehension = z.infer<typeof answerSchema>;

export interface TextBrief {
  text: string;
  languageName: string;
  level: Level;
}

interface ComprehensionBrief extends TextBrief {
  count: number;
  /** Questions that are asked already. */
  avoid: string[];
}

const RULES = `You write multiple-choice reading questions for a language learner. Write "count" questions on "text", \
in "language", in words that suit the CEFR "level". Each asks about another fact, needs the text to be answered, and is \
unlike those in "avoid". Copy the sentence that answers it into "quote". The right answer is a few consecutive words of \
that sentence. The wrong answers are like it in length and grammar, and are not in that sentence.`;

export function comprehensionTask(brief: ComprehensionBrief): Task<Comprehension> {
  const { text, languageName, level, count, avoid } = brief;
  return {
    name: 'comprehension',
    messages: promptOf(RULES, {
      language: languageName,
      level,
      count,
      avoid,
      text: excerptOf(text, MAX_PROMPT_TEXT_LENGTH),
    }),
    schema: answerSchema,
    maxAnswerTokens: 100 + 220 * count,
  };
}

/** Its words between spaces, so that `includes` finds whole words, whatever the case and punctuation. */
function wordsOf(text: string): string {
  return ` ${bareWords(caseless(text, 'und').replaceAll("'", ' '))} `;
}

/** The questions whose quotation is in the text and holds the right answer, with the wrong ones that it does not hold. */
export function supportedQuestions({ questions }: Comprehension, text: string): Exercise[] {
  const source = wordsOf(text);
  const asked = new Set<string>();
  return questions.flatMap(({ quote, question, right, wrong }): Exercise[] => {
    const [passage, asking, answer] = [wordsOf(quote), wordsOf(question), wordsOf(right)];
    const isQuoted =
      quote.length <= MAX_QUOTE_CHARACTERS && unitsIn(quote).length >= MIN_QUOTE_WORDS && source.includes(passage);
    const isAnswered = answer.trim() !== '' && passage.includes(answer) && !asking.includes(answer);
    const others = [...new Map(wrong.map((option) => [wordsOf(option), option.trim()]))]
      .filter(([words]) => words.trim() !== '' && !passage.includes(words) && !words.includes(answer))
      .map(([, option]) => option)
      .slice(0, MAX_WRONG_OPTIONS);
    if (!isQuoted || !isAnswered || others.length === 0 || asking.trim() === '' || asked.has(asking)) return [];
    asked.add(asking);
    return [
      {
        type: 'choice',
        question: question.trim(),
        options: [right.trim(), ...others].sort(),
        answer: right.trim(),
        feedback: { wrong: `“${quote.trim()}”` },
      },
    ];
  });
}
