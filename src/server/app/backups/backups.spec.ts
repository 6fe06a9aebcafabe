import { readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { connect, sqliteFile } from '../../platform/database/connect.js';
import { migrate } from '../../platform/database/migrations/migrate.js';
import { readSettings } from '../../platform/settings/settings.js';
import { emptyStorage, ENGINES } from '../../testing/databases.js';
import { setScene } from '../../testing/scene.js';
import { describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';
import { faultsIn } from '../integrity/check.js';
import { openDatabase } from '../wiring/open-database.js';
import { backUp } from './backup.js';
import { keepDailyBackups } from './files.js';
import { restore } from './restore.js';

describeClinic('A backup', (clinic) => {
  let file, location, others;
  const newLocation = async (engine) => {
    others.push(await emptyStorage(engine));
    return readSettings(others.at(-1).env, '');
  };

  beforeEach(() => {
    location = readSettings(clinic.storage.env, '');
    [file, others] = [join(location.dataDir, 'backup'), []];
  });
  afterEach(async () => {
    await clinic.restart();
    for (const storage of others) await storage.remove();
  });

  it('that is taken while serving restores whole into either database, where work goes on', async () => {
    const { doctor: former } = await setScene(clinic);
    // A restore signs everyone out, and only SQLite keeps its search index in tables.
    const restored = () =>
      clinic.snapshot({ apartFrom: /^(sessions|passwordLinks|patientSearch.*)$/ });
    const before = await restored();
    await backUp(location, file);
    expect(statSync(file).mode & 0o777).toBe(0o600);

    for (const engine of ENGINES) {
      await restore(await newLocation(engine), file);
      await clinic.restart({ DATABASE_URL: '', ...others.at(-1).env });
      expect(await restored()).toEqual(before);
      expect(await former.outcome('GET', '/patients')).toBe('401 sign-in-required');
      const doctor = await clinic.signIn('doctor', former.email);
      await doctor.undo();
      expect(await doctor.list(`/blocks?from=${MONDAY}&to=${TUESDAY}`)).toEqual([]);
      expect(await doctor.list('/patients?q=anna')).toHaveSize(1);
      expect(await faultsIn(clinic.context)).toEqual([]);
    }
  });

  it('replaces nothing unless it is sound and is told to', async () => {
    await setScene(clinic);
    await backUp(location, file);
    await expectAsync(backUp(location, file)).toBeRejectedWithError(/exists. Add --force/);
    const target = await newLocation(clinic.context.engine);
    await restore(target, file);
    await expectAsync(restore(target, file)).toBeRejectedWithError(/database already/);
    expect(await restore(target, file, { force: true })).toContain('before-restore');

    const bytes = readFileSync(file);
    const changed = (statement) => {
      const copy = new Sqlite(bytes).exec(statement);
      return copy.serialize();
    };
    for (const [content, reason] of [
      ['Name,Email', /not a database/],
      ['', /no backup of Daybook/],
      [bytes.subarray(0, bytes.length / 2), /malformed/],
      [changed('delete from blocks'), /not as the journal last left them/],
      [changed(`insert into kysely_migration values ('9999-later', '')`), /newer release/],
    ] as const) {
      writeFileSync(file, content);
      await expectAsync(restore(target, file, { force: true })).toBeRejectedWithError(reason);
    }
  });

  it('with a broken invariant is restored only on demand', async () => {
    await clinic.db.updateTable('staff').set({ version: 9 }).execute();
    await backUp(location, file);
    const target = await newLocation('sqlite');
    await expectAsync(restore(target, file)).toBeRejectedWithError(/--accept-faults/);
    await expectAsync(restore(target, file, { acceptFaults: true })).toBeResolved();
  });

  it('is not needed to protect a database from a newer release', async () => {
    await sql`insert into kysely_migration values ('9999-later', '')`.execute(clinic.db);
    const before = await clinic.snapshot();
    await expectAsync(openDatabase(location, 'demo')).toBeRejectedWithError(/newer release/);
    expect(await clinic.snapshot()).toEqual(before);
    await sql`delete from kysely_migration where name = '9999-later'`.execute(clinic.db);
  });

  it('of SQLite is taken before a migration and once a day, and is not restored under a server', async () => {
    const old = await newLocation('sqlite');
    const database = connect(old);
    await migrate(database, '0001-first-schema');
    await database.db.destroy();
    const { db } = await openDatabase(old, 'clinic');
    for (const day of [1, 2, 2, 3]) await keepDailyBackups(old.dataDir, `2027-03-0${day}`, 2);
    const folder = join(old.dataDir, 'backups');
    expect(readdirSync(folder)).toEqual([
      'before-0002-messages-and-waitlist.sqlite',
      'daily-2027-03-02.sqlite',
      'daily-2027-03-03.sqlite',
    ]);
    expect(
      [folder, sqliteFile(old.dataDir), `${sqliteFile(old.dataDir)}-wal`].map(
        (path) => statSync(path).mode & 0o077,
      ),
    ).toEqual([0, 0, 0]);

    const daily = join(folder, 'daily-2027-03-03.sqlite');
    await expectAsync(restore(old, daily, { force: true })).toBeRejectedWithError(/Stop it first/);
    await db.destroy();
    symlinkSync(old.dataDir, join(location.dataDir, 'link'));
    await expectAsync(
      backUp(old, sqliteFile(join(location.dataDir, 'link')), { force: true }),
    ).toBeRejectedWithError(/the database itself/);

    const bytes = readFileSync(sqliteFile(old.dataDir));
    for (const content of ['', bytes.fill(7, bytes.length - 8_192), 'damaged']) {
      writeFileSync(sqliteFile(old.dataDir), content);
      await expectAsync(keepDailyBackups(old.dataDir, '2027-03-04', 1)).toBeRejected();
      expect(readdirSync(folder)).toHaveSize(3);
    }
    await expectAsync(restore(old, daily, { force: true })).toBeResolved();
  });
});
