import type { Command } from 'commander';
import { loadSettings } from '../settings/settings.ts';

export function addArticleCommands(program: Command): void {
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
      process.exitCode = await (await import('../commands/import.ts')).importSources(loadSettings(), sources, options);
    });

  program
    .command('library')
    .description('list or search the approved material')
    .argument('[words...]', 'words to search for; this needs --language')
    .option('--language <code>', 'only material in this language')
    .option('--json', 'print the texts with their tags, as JSON Lines')
    .option('--withdraw <id>', 'take one out of searches, suggestions and this list')
    .action(async (words, options) => (await import('../commands/library.ts')).library(loadSettings(), words, options));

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
      (await import('../commands/lesson.ts')).lesson(loadSettings(), sources, options),
    );
}
