import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { copyToPostgres } from '../../../app/backups/copy.js';
import { emptyStorage } from '../../../testing/databases.js';
import { describeClinic } from '../../../testing/test-clinic.js';
import { readSettings } from '../../settings/settings.js';
import { connect, connectFile, sqliteFile } from '../connect.js';
import { migrate } from './migrate.js';

const RELEASE = readFileSync(new URL('../../../releases/0.1.0.sql', import.meta.url), 'utf8');
const ANNA = `(select id from patients where name = 'Anna Sample')`;

describeClinic('Upgrading from 0.1.0', (clinic) => {
  let storage;

  /** Opens the release's database, after changing it as the release would have. Each engine migrates it itself. */
  async function upgrade(changes = '') {
    const { engine } = clinic.context;
    const { env } = (storage = await emptyStorage(engine));
    const file = engine === 'sqlite' ? sqliteFile(env.DATA_DIR) : join(env.DATA_DIR, 'old');
    new Sqlite(file).exec(RELEASE).exec(changes).close();
    if (engine === 'postgres') {
      const [source, target] = [connectFile(file), connect(readSettings(env, ''))];
      await migrate(target, '0006-covering-indexes');
      await copyToPostgres(source.db, target);
      for (const { db } of [source, target]) await db.destroy();
    }
    await clinic.restart(env);
  }
  const count = async (rows) =>
    (await sql.raw(`select 1 from ${rows}`).execute(clinic.db)).rows.length;

  afterEach(async () => {
    await clinic.restart();
    await storage.remove();
  });

  it('finds who made each key, webhook and invitation, so that those end with them', async () => {
    await upgrade();
    const maker = await clinic.signIn('manager');
    const { id } = (await maker.get('/session')).account;
    for (const path of ['/api-keys', '/webhooks'])
      expect((await maker.list(path)).map(({ madeBy }) => madeBy.id)).toEqual([id]);
    await maker.post('/staff', { name: 'Next', email: 'next@clinic.example', role: 'manager' });
    const next = await clinic.signIn('manager', 'next@clinic.example');
    expect(await count('"passwordLinks"')).toBe(3);
    await next.must('PATCH', `/staff/${id}`, { active: false });
    expect([await next.list('/api-keys'), await count('"passwordLinks"')]).toEqual([[], 0]);
  });

  it('ends the access that had outlived its owner, apart from keys', async () => {
    await upgrade(`
      update staff set role = 'reception';
      insert into preferences ("accountId", "feedHash") select id, id from staff;
      insert into "storedAnswers" select "accountId", 'key', 'print', '{}', 0 from patients where id = ${ANNA};
      update patients set "accountId" = null where id = ${ANNA}`);
    expect([
      await count(
        'preferences where "feedHash" is not null and "accountId" in (select id from staff)',
      ),
      await count('"passwordLinks"'),
      await count(`"storedAnswers" where answer <> ''`),
      await count('"apiKeys" where revoked = 0'),
    ]).toEqual([0, 0, 0, 1]);
    expect(
      await (await clinic.signIn('patient', 'patient3@patient.example')).list('/history'),
    ).toEqual([]);
  });

  it('finishes an erasure that had left an earlier account', async () => {
    await upgrade(`
      update "journalChanges" set before = replace(before, 'patient3@', ''), after = replace(after, 'patient3@', '');
      delete from links; delete from outbox;
      update patients set "accountId" = null, erased = 1, email = null, "searchText" = '' where id = ${ANNA}`);
    expect(await clinic.tablesWith(/patient3@/)).toEqual([]);
    expect(await clinic.tablesWith(/patient4@/)).toContain('accounts');
  });
});
