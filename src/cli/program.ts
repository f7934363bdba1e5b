import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { SetupError } from '../support/errors.ts';
import { createLog } from '../support/log.ts';
import { packagePath } from '../support/package-root.ts';
import type { CourseNewOptions } from './commands/course-new.ts';
import { spareTheOptimiser } from './serving/engine-flags.ts';
import { loadSettings } from './settings/settings.ts';
import { addArticleCommands } from './wiring/article-commands.ts';
import { addModelCommands } from './wiring/model-commands.ts';
import { addOperationCommands } from './wiring/operation-commands.ts';

/** A topic is a long answer, and nobody is waiting in a chat. */
const DRAFT_TIMEOUT_SECONDS = 600;

async function draftCourse(folder: string, options: Omit<CourseNewOptions, 'folder'>): Promise<void> {
  const settings = loadSettings();
  const { modelFrom } = await import('./wiring/model.ts');
  const timeout = Math.max(DRAFT_TIMEOUT_SECONDS, settings.TERTULIA_MODEL_TIMEOUT_SECONDS);
  const model = modelFrom(settings, createLog(settings.TERTULIA_LOG_LEVEL ?? 'warn'), timeout);
  if (!model)
    throw new SetupError('Drafting a course needs a model. Set OPENAI_API_KEY, or OPENAI_BASE_URL and OPENAI_MODEL.');
  process.exitCode = await (await import('./commands/course-new.ts')).courseNew(model, { ...options, folder });
}

/** Each command loads its code only when it runs, so that none pays for the others. */
export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const program = new Command('tertulia')
    .description(description)
    .version(version)
    .showHelpAfterError('See "tertulia --help".')
    .hook('preSubcommand', (_program, command) => spareTheOptimiser(command.name()));

  program
    .command('start')
    .description('run the configured platforms and the scheduler; with none, the terminal chat (the default)')
    .action(async () => (await import('./commands/start.ts')).start(loadSettings()));

  program
    .command('chat')
    .description('chat in the terminal; piped, it takes a message a line')
    .option('--user <name>', 'learn as someone else')
    .action(async (options) => (await import('./commands/chat.ts')).chat(loadSettings(), options));

  program
    .command('inspect')
    .description('show what an import would take, storing nothing and calling no model')
    .argument('<path-or-url...>')
    .option('--json', 'print one JSON object a line')
    .action(async (sources, options) => {
      process.exitCode = await (await import('./commands/inspect.ts')).inspect(sources, options);
    });

  program
    .command('course')
    .description('work on courses')
    .command('new')
    .description('draft a course with the model, as files to edit')
    .argument('<folder>', 'a new folder for it')
    .requiredOption('--language <code>', 'the language that it teaches')
    .option('--gloss-language <code>', "the learners' own language", 'en')
    .option('--level <level>', 'A1 to C2', 'A1')
    .option('--theme <text>', 'what it is about', 'everyday life')
    .option('--topics <count>', 'how many topics', Number, 6)
    .action(draftCourse);

  addArticleCommands(program);
  addModelCommands(program);
  addOperationCommands(program);
  return program;
}
