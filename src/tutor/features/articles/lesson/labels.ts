import type { ExportLabels } from '../../../../content/exports/worksheet.ts';
import type { PayerContext } from '../../../core/context.ts';
import { Translator } from '../../../core/translator.ts';
import { plainText } from '../../../core/wording/compose.ts';

export function exportLabels(context: PayerContext, language: string): ExportLabels {
  const translator = new Translator(context, language);
  const label = (id: string): string => plainText(translator.t(`sheet-${id}`));
  const labels = {
    lesson: label('lesson'),
    words: label('words'),
    exercises: label('exercises'),
    answerKey: label('answer-key'),
    sources: label('sources'),
    adapted: label('adapted'),
    true: label('true'),
    false: label('false'),
    example: label('example'),
    check: label('check'),
    score: label('score'),
    instructions: {
      flashcard: label('flashcard'),
      choice: label('choice'),
      'true-false': label('true-false'),
      blank: label('blank'),
      matching: label('matching'),
      order: label('order'),
      'short-answer': label('short-answer'),
      table: label('table'),
      roulette: label('roulette'),
      dialog: label('dialog'),
      describe: label('describe'),
    },
  };
  translator.awaitTranslations();
  return labels;
}
