import { innermostCode, isTransientStoreError } from '../store/errors.ts';
import { messageOf, SetupError } from '../support/errors.ts';

/** PostgreSQL's codes for a corrupt table, a corrupt index and a missing file. */
const DAMAGE = ['XX001', 'XX002', '58P01'];
const FULL = ['ENOSPC', 'EDQUOT', 'EFBIG', '53100'];
const FORBIDDEN = ['EACCES', 'EPERM', 'EROFS'];
const NO_PRIVILEGE = '42501';

function remedyFor(error: unknown): string | undefined {
  const code = innermostCode(error) ?? '';
  if (DAMAGE.includes(code)) {
    return (
      'The store is damaged. Put back a backup with "tertulia restore FILE --replace"; ' +
      'automatic ones are in "backups" in the data folder.'
    );
  }
  if (FULL.includes(code)) return 'The disk is full: make room on it.';
  if (FORBIDDEN.includes(code)) return 'This user may not use that place: mend its permissions.';
  if (code === NO_PRIVILEGE) return 'Make the user in DATABASE_URL the owner of the database.';
  return isTransientStoreError(error) ? 'The database stopped answering. Check its server, and try again.' : undefined;
}

/** Says what failed by its code. The database's own words may quote a learner's row. */
export function asSetupError(error: unknown, outcome: string): SetupError {
  if (error instanceof SetupError) return error;
  const remedy = remedyFor(error) ?? 'Check that the disk has room, and run "tertulia doctor".';
  return new SetupError(`${outcome} (${innermostCode(error) ?? 'unknown error'}). ${remedy}`);
}

/** The words for a failure of the set-up, the disk or the database. Null for any other, which is a bug. */
export function expectedFault(error: unknown): string | null {
  if (error instanceof SetupError) return error.message;
  const remedy = remedyFor(error);
  if (error instanceof Error && 'syscall' in error && 'path' in error)
    return `A file cannot be used (${messageOf(error)}). ${remedy ?? 'Check that path.'}`;
  return remedy ?? null;
}
