import type { Command } from 'commander';
import type { Corrector } from '../../language/checker/corrector.ts';
import type { Totals } from '../../model/usage/meter.ts';
import { createLog } from '../../support/log.ts';
import { loadSettings } from '../settings/settings.ts';

async function correctorFor({ offline }: { offline?: boolean }): Promise<{ corrector: Corrector; totals: Totals }> {
  const settings = loadSettings();
  const log = createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn');
  const { checkerFrom, modelFrom, pricesFrom } = await import('./model.ts');
  const { createCorrector } = await import('../../language/checker/corrector.ts');
  const tally = (await import('../../model/usage/meter.ts')).createTally(pricesFrom(settings));
  const model = offline ? null : modelFrom(settings, log, settings.TERTULIA_MODEL_TIMEOUT_SECONDS, tally);
  return { corrector: createCorrector({ checker: checkerFrom(settings, log), model }), totals: tally.totals };
}

export function addModelCommands(program: Command): void {
  program
    .command('check')
    .description('correct one sentence for each line of input')
    .requiredOption('--language <code>', 'the language of the sentences')
    .option('--offline', 'use the offline checker, even if a model is set')
    .option('--json', 'print one JSON object a line')
    .action(async (options) => {
      const { corrector } = await correctorFor(options);
      process.exitCode = await (await import('../commands/check.ts')).check(corrector, options);
    });

  program
    .command('eval')
    .description('measure the model or the offline checker')
    .command('corrections')
    .description('score corrections on sentences that people have corrected')
    .argument('<file>', 'a JSON Lines file')
    .option('--language <code>', 'the language of the sentences, if it cannot be told')
    .option('--offline', 'score the offline checker, even if a model is set')
    .option('--json', 'print the scores as JSON')
    .action(async (file, options) => {
      const { evalCorrections } = await import('../commands/eval-corrections.ts');
      const { corrector, totals } = await correctorFor(options);
      process.exitCode = await evalCorrections(corrector, file, { ...options, usage: () => totals });
    });

  program
    .command('usage')
    .description('sum the calls to the model by day, task and learner')
    .option('--days <count>', 'how many days, today included', '30')
    .option('--json', 'print the sums as JSON')
    .action(async (options) => (await import('../commands/usage.ts')).usage(loadSettings(), options));
}
