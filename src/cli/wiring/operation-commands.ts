import type { Command } from 'commander';
import { loadSettings } from '../settings/settings.ts';

export function addOperationCommands(program: Command): void {
  program
    .command('doctor')
    .description('check the settings, the store, each platform, the model and the optional programs')
    .option('--reset-matrix-keys', 'give up Matrix keys whose store key is lost, and keep all else')
    .action(async (options) => {
      if (options.resetMatrixKeys) await (await import('../doctor/matrix-keys.ts')).resetMatrixKeys(loadSettings());
      else process.exitCode = await (await import('../commands/doctor.ts')).doctor();
    });

  program
    .command('backup')
    .description('write the store, with its media and keys, to one file; the bot may be running')
    .argument('<file>')
    .action(async (file) => (await import('../commands/backup.ts')).backup(loadSettings(), file));

  program
    .command('restore')
    .description('put a backup into the embedded store, or into the database in DATABASE_URL')
    .argument('<file>')
    .option('--replace', 'also if the store holds data, which is then kept aside')
    .action(async (file, options) => (await import('../commands/restore.ts')).restore(loadSettings(), file, options));
}
