import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import type { Corrector } from '../language/checker/corrector.ts';
import type { Totals } from '../model/usage/meter.ts';
import { SetupError } from '../support/errors.ts';
import { packagePath } from '../support/package-root.ts';
import { disableWasmOptimiser } from '../support/v8.ts';
import type { CourseNewOptions } from './commands/course-new.ts';
import { commandLog, loadSettings } from './settings/settings.ts';

function addArticleCommands(program: Command): void {
  program
    .command('import')
    .description("add pages, feeds and files to the library, approved, and decks and word lists to a learner's cards")
    .argument('<path-or-url...>')
    .option('--language <code>', "the language to expect, or that a deck teaches (default: the learner's)")
    .option('--user <name>', 'whose cards a deck becomes: a terminal user, telegram:ID or matrix:@name:server', 'me')
    .option('--columns <word,meaning>', "a list's columns to use, counted from 1, such as 2,3")
    .option('--swap', 'the word is on the other side than it seems to be')
    .option('--as-is', 'keep both sides as they are, and make no word cards')
    .option('--json', 'print one JSON object a line')
    .action(async (sources, options) => {
      process.exitCode = await (await import('./commands/import.ts')).importSources(loadSettings(), sources, options);
    });

  program
    .command('library')
    .description('list or search the approved material')
    .argument('[words...]', 'words to search for; this needs --language')
    .option('--language <code>', 'only material in this language')
    .option('--json', 'print the texts with their tags, as JSON Lines')
    .option('--withdraw <id>', 'take one out of searches, suggestions and this list')
    .action(async (words, options) => (await import('./commands/library.ts')).library(loadSettings(), words, options));

  program
    .command('lesson')
    .description('make a lesson from pages and files, or else from the library')
    .argument('[path-url-or-id...]', 'up to three sources')
    .option('--language <code>', "the language that it teaches (default: the first source's)")
    .option('--gloss-language <code>', 'the language of instruction', 'en')
    .option('--level <level>', "A1 to C2 (default: the first source's, or B1)")
    .option('--topic <words>', 'a topic, or words to search the library for')
    .option('--media <type>', 'page, document, video, audio or image')
    .option('--activities <types>', 'some of choice,blank,order,matching,questions (default: all)')
    .option('--objective <text>', 'what it should practise, such as "past simple"')
    .option('--format <format>', 'json, pdf, docx, quizlet or scorm (default: by the name in --output, or json)')
    .option('--output <file>', 'where to write it (default: standard output)')
    .action(async (sources, options) =>
      (await import('./commands/lesson.ts')).lesson(loadSettings(), sources, options),
    );
}

function addDictionaryCommands(program: Command): void {
  const dictionary = program
    .command('dictionary')
    .description('add, list and remove dictionaries; the bot may be running');
  const commands = (): Promise<typeof import('./commands/dictionary.ts')> => import('./commands/dictionary.ts');

  dictionary
    .command('add')
    .description('add a Yomitan or StarDict dictionary, or with no file fetch the Wiktionary pack for two languages')
    .argument('[path-or-url]', "a Yomitan zip, or a StarDict dictionary's .ifo, folder or archive")
    .option('--language <code>', 'the language of its words, if the file does not say')
    .option('--native <code>', 'the language of its meanings, if the file does not say')
    .action(async (source, options) => (await commands()).addDictionary(loadSettings(), source, options));

  dictionary
    .command('list')
    .description('list the dictionaries, and the languages in use that have none')
    .option('--json', 'print one JSON object for each dictionary')
    .action(async (options) => (await commands()).showDictionaries(loadSettings(), options));

  dictionary
    .command('remove')
    .description('remove a dictionary, or all those of two languages')
    .argument('[name]', 'its title, or its languages such as es-en, as "list" shows them')
    .option('--language <code>', 'the language of its words')
    .option('--native <code>', 'the language of its meanings')
    .action(async (name, options) => (await commands()).removeDictionaries(loadSettings(), name, options));

  program
    .command('word')
    .description('look up one word for each line of input, with no model')
    .requiredOption('--language <code>', 'the language of the words')
    .requiredOption('--native <code>', 'the language of the meanings')
    .option('--json', 'print one JSON object a line')
    .action(async (options) => (await import('./commands/word.ts')).lookUpWords(loadSettings(), options));
}

async function correctorFor({ offline }: { offline?: boolean }): Promise<{ corrector: Corrector; totals: Totals }> {
  const settings = loadSettings();
  const log = commandLog(settings);
  const { checkerFrom, modelFrom, pricesFrom } = await import('./models.ts');
  const { createCorrector } = await import('../language/checker/corrector.ts');
  const tally = (await import('../model/usage/meter.ts')).createTally(pricesFrom(settings));
  const model = offline ? null : modelFrom(settings, log, settings.TERTULIA_MODEL_TIMEOUT_SECONDS, tally);
  return { corrector: createCorrector({ checker: checkerFrom(settings, log), model }), totals: tally.totals };
}

function addModelCommands(program: Command): void {
  program
    .command('check')
    .description('correct one sentence for each line of input')
    .requiredOption('--language <code>', 'the language of the sentences')
    .option('--offline', 'use the offline checker, even if a model is set')
    .option('--json', 'print one JSON object a line')
    .action(async (options) => {
      const { corrector } = await correctorFor(options);
      process.exitCode = await (await import('./commands/check.ts')).check(corrector, options);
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
      const { evalCorrections } = await import('./commands/eval-corrections.ts');
      const { corrector, totals } = await correctorFor(options);
      process.exitCode = await evalCorrections(corrector, file, { ...options, usage: () => totals });
    });

  program
    .command('usage')
    .description('sum the calls to the model by day, task and learner')
    .option('--days <count>', 'how many days, today included', '30')
    .option('--json', 'print the sums as JSON')
    .action(async (options) => (await import('./commands/usage.ts')).usage(loadSettings(), options));
}

function addOperationCommands(program: Command): void {
  program
    .command('doctor')
    .description('check the settings, the store, each platform, the model and the optional programs')
    .option('--reset-matrix-keys', 'give up Matrix keys whose store key is lost, and keep all else')
    .action(async (options) => {
      if (options.resetMatrixKeys)
        await (await import('./commands/reset-matrix-keys.ts')).resetMatrixKeys(loadSettings());
      else process.exitCode = await (await import('./commands/doctor.ts')).doctor();
    });

  program
    .command('backup')
    .description('write the store, with its media and keys, to one file; the bot may be running')
    .argument('<file>')
    .action(async (file) => (await import('./commands/backup.ts')).backup(loadSettings(), file));

  program
    .command('restore')
    .description('put a backup into the embedded store, or into the database in DATABASE_URL')
    .argument('<file>')
    .option('--replace', 'also if the store holds data, which is then kept aside')
    .action(async (file, options) => (await import('./commands/restore.ts')).restore(loadSettings(), file, options));
}

/** The other commands move or read data in bulk, for which optimised WebAssembly pays. */
const LIGHT_COMMANDS = ['start', 'chat', 'doctor', 'usage', 'library', 'lesson'];

/** Longer than for chats: the model writes a whole topic in one answer. */
const DRAFT_TIMEOUT_SECONDS = 600;

async function draftCourse(folder: string, options: Omit<CourseNewOptions, 'folder'>): Promise<void> {
  const settings = loadSettings();
  const { modelFrom } = await import('./models.ts');
  const timeout = Math.max(DRAFT_TIMEOUT_SECONDS, settings.TERTULIA_MODEL_TIMEOUT_SECONDS);
  const model = modelFrom(settings, commandLog(settings), timeout);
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
    .hook('preSubcommand', (_program, command) => {
      if (LIGHT_COMMANDS.includes(command.name())) disableWasmOptimiser();
    });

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
  addDictionaryCommands(program);
  addModelCommands(program);
  addOperationCommands(program);
  return program;
}
