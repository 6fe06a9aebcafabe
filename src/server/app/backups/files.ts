/** A backup is one SQLite file, whichever database it came from. */
import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { DAY } from '../../../contract/wall-clock.js';
import { sqliteFile } from '../../platform/database/connect.js';
import { DAMAGED } from '../../platform/database/outages.js';
import { StartupError } from '../../platform/problems/problem.js';

/** Copies from before a migration or a restore hold people who may since have been erased. */
const SPARES_KEPT_FOR = 30 * DAY;

export async function backupPath(dataDir: string, name: string): Promise<string> {
  const folder = join(dataDir, 'backups');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  return join(folder, `${name}.sqlite`);
}

export async function removeDatabaseFile(file: string): Promise<void> {
  for (const suffix of ['', '-wal', '-shm', '-journal']) await rm(file + suffix, { force: true });
}

/** Makes the copy a standalone file and checks it, so that a damaged copy never replaces a good backup. */
async function seal(file: string): Promise<void> {
  const copy = new Sqlite(file);
  try {
    // Without a write-ahead log, the copy can be opened on read-only storage.
    copy.pragma('journal_mode = DELETE');
    const tables = copy
      .prepare<[], string>(`select name from sqlite_schema where type = 'table'`)
      .pluck()
      .all();
    if (!tables.includes('installation'))
      throw new StartupError('The database holds no clinic, so no backup was written.');
    for (const table of tables) {
      if (copy.pragma(`quick_check("${table}")`, { simple: true }) !== 'ok')
        throw new StartupError(DAMAGED);
      // Yields between tables, so that the server keeps answering during its daily backup.
      await setImmediate();
    }
  } finally {
    copy.close();
  }
}

/** The file gets its name only when it is whole, sound and on disk. */
export async function writeWhole(
  file: string,
  fill: (part: string) => Promise<void>,
): Promise<void> {
  const part = `${file}.${randomUUID()}.part`;
  try {
    await writeFile(part, '', { mode: 0o600 });
    await fill(part);
    await seal(part);
    await rename(part, file);
    if (process.platform === 'win32') return;
    const folder = await open(dirname(file));
    await folder.sync().finally(() => folder.close());
  } finally {
    await removeDatabaseFile(part);
  }
}

/** Copies a few pages at a time from one snapshot, so that the server goes on answering and writing. */
export async function copySqlite(from: string, to: string): Promise<void> {
  const source = new Sqlite(from, { readonly: true, fileMustExist: true });
  try {
    source.exec('begin; select count(*) from sqlite_schema');
    await source.backup(to);
  } finally {
    source.close();
  }
}

export function backUpSqlite(dataDir: string, file: string): Promise<void> {
  return writeWhole(file, (part) => copySqlite(sqliteFile(dataDir), part));
}

/** Takes the day's backup unless it is there, and only then deletes the oldest. */
export async function keepDailyBackups(
  dataDir: string,
  today: string,
  kept: number,
): Promise<void> {
  const file = await backupPath(dataDir, `daily-${today}`);
  const folder = dirname(file);
  if (!(await stat(file).catch(() => null))) await backUpSqlite(dataDir, file);

  const names = (await readdir(folder)).sort();
  const old = names.filter((name) => /^daily-[\d-]+\.sqlite$/.test(name)).slice(0, -kept);
  for (const name of names) {
    const keptFor = name.includes('.part')
      ? DAY
      : name.startsWith('before-')
        ? SPARES_KEPT_FOR
        : Infinity;
    if (old.includes(name) || Date.now() - (await stat(join(folder, name))).mtimeMs > keptFor)
      await rm(join(folder, name));
  }
}
