import { PLATFORMS } from '../../adapters/registry.ts';
import { fault, off, ok, type Verdict, warning } from '../../support/verdict.ts';
import { counted, printable } from '../console/text.ts';
import { keyFileIn } from '../data-folder.ts';
import { checkCourses, checkLanguages, checkPrograms } from '../doctor/content.ts';
import { examine, type Finding } from '../doctor/finding.ts';
import { checkLanguageTool, checkModels } from '../doctor/model.ts';
import { checkPorts } from '../doctor/ports.ts';
import { checkBackupEncryption, checkBackups, checkDataFolder, checkStore } from '../doctor/store.ts';
import { type Misspelling, misspeltSettings, misspeltTasks } from '../settings/misspellings.ts';
import { parseSettings, readEnvironment, SETTING_NAMES, type Settings } from '../settings/settings.ts';
import { storeSettings } from '../store.ts';

const verdictOn = ({ text, certain }: Misspelling): Verdict => (certain ? fault : warning)(text);

/**
 * Servers are checked last: opening PGlite and reading courses block the event loop, and would use up their time-
 * outs.
 */
async function* checksOf(settings: Settings): AsyncGenerator<Finding[]> {
  const folder = await examine('Data folder', () => checkDataFolder(settings.TERTULIA_DATA_DIR));
  const { findings, saved } = await checkStore(storeSettings(settings), settings.TERTULIA_DICTIONARY_PACKS_URL);
  const keyFile = keyFileIn(settings.TERTULIA_DATA_DIR);
  yield folder;
  yield findings.filter(({ text }) => text !== folder[0]?.text);
  yield examine('Backups', () => checkBackups(storeSettings(settings), new Date()));
  yield examine('Backups', () => checkBackupEncryption(storeSettings(settings)));
  yield examine('Ports', () => checkPorts(settings));
  yield examine('Courses', () => checkCourses(settings));
  yield* [
    examine('Languages', () => checkLanguages(settings)),
    ...PLATFORMS.map(({ name, title, check }) =>
      examine(title, () => check(settings, keyFile, saved.get(name) ?? new Map())),
    ),
    examine('Model', () => checkModels(settings)),
    examine('LanguageTool', () => checkLanguageTool(settings)),
    ...checkPrograms(),
  ];
}

/** Changes nothing, and never throws. */
export async function* diagnose(environment: Record<string, string | undefined>): AsyncGenerator<Finding[]> {
  const misspelt = misspeltSettings(environment, SETTING_NAMES).map(verdictOn);
  yield misspelt.map((verdict) => ({ subject: 'Settings', ...verdict }));
  let settings: Settings | undefined;
  yield examine('Settings', async () => {
    settings = parseSettings(environment);
    const faults = misspeltTasks(settings.TERTULIA_TASK_MODELS.keys()).map(verdictOn);
    return faults.length + misspelt.length > 0 ? faults : ok('All are valid.');
  });
  yield* settings
    ? checksOf(settings)
    : [[{ subject: 'The rest', ...off('It is checked once the settings are valid.') }]];
}

/** Returns the exit code. */
export async function doctor(): Promise<number> {
  let faults = 0;
  for await (const findings of diagnose(readEnvironment())) {
    for (const { status, subject, text } of findings) {
      if (status === 'fault') faults++;
      process.stdout.write(`${status.padEnd(8)} ${subject.padEnd(13)} ${printable(text)}\n`);
    }
  }
  process.stdout.write(faults > 0 ? `\n${counted(faults, 'fault')} to mend.\n` : '\nNo faults.\n');
  return faults > 0 ? 1 : 0;
}
