// Each release leaves a dump and an OpenAPI document here, which no later change may edit.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { sql } from 'kysely';
import { restore } from '../app/backups/restore.js';
import { faultsIn } from '../app/integrity/check.js';
import { sqliteFile } from '../platform/database/connect.js';
import { readSettings } from '../platform/settings/settings.js';
import { breakingChanges } from '../testing/api-changes.js';
import { emptyStorage } from '../testing/databases.js';
import { describeClinic, MONDAY, TUESDAY } from '../testing/test-clinic.js';

const read = (name: string) => readFileSync(new URL(name, import.meta.url), 'utf8');
const RELEASES = readdirSync(new URL('.', import.meta.url)).flatMap(
  (name) => /^(.+)\.sql$/.exec(name)?.[1] ?? [],
);

describeClinic('What was released', (clinic) => {
  for (const release of RELEASES) {
    it(`as ${release} opens whole, and its history can still be undone`, async () => {
      const { engine } = clinic.context;
      const { env, remove } = await emptyStorage(engine);
      const file = engine === 'sqlite' ? sqliteFile(env.DATA_DIR) : join(env.DATA_DIR, 'backup');
      new Sqlite(file).exec(read(`${release}.sql`)).close();
      if (engine === 'postgres') await restore(readSettings(env, ''), file);
      await clinic.restart(env);

      const old = new Sqlite(':memory:').exec(read(`${release}.sql`));
      const plain = (row, columns) =>
        JSON.stringify(
          columns.map((name) => (typeof row[name] === 'boolean' ? Number(row[name]) : row[name])),
        );
      for (const table of old
        .prepare(
          `select name from sqlite_schema where type = 'table' and name not like 'patientSearch%' and name not like 'kysely%' and name not like 'sqlite%'`,
        )
        .pluck()
        .all() as string[]) {
        // A restore, which is the way to PostgreSQL, signs everyone out.
        if (engine === 'postgres' && ['sessions', 'passwordLinks'].includes(table)) continue;
        const statement = old.prepare(`select * from "${table}"`);
        const columns = statement.columns().map(({ name }) => name);
        const { rows } = await sql`select * from ${sql.table(table)}`.execute(clinic.db);
        expect(rows.map((row) => plain(row, columns)).sort())
          .withContext(table)
          .toEqual(
            statement
              .all()
              .map((row) => plain(row, columns))
              .sort(),
          );
      }

      const doctor = await clinic.signIn('doctor', 'doctor1@clinic.example');
      expect((await doctor.list('/patients?q=anna')).map(({ name }) => name)).toEqual([
        'Anna Sample',
      ]);
      await doctor.undo();
      expect(await doctor.list(`/blocks?from=${MONDAY}&to=${TUESDAY}`)).toEqual([]);
      expect(await faultsIn(clinic.context)).toEqual([]);
      await clinic.restart();
      await remove();
    });

    it(`as ${release} has an API that today’s does not break`, async () => {
      expect(
        breakingChanges(
          JSON.parse(read(`${release}.openapi.json`)),
          await clinic.visitor.get('/openapi.json'),
        ),
      ).toEqual([]);
    });
  }

  it('is compared in a way that sees a break', async () => {
    const older = await clinic.visitor.get('/openapi.json');
    const newer = structuredClone(older);
    const { requestBody, responses } = newer.paths['/slots'].post;
    const [body, answer] = [requestBody, responses[201]].map(
      ({ content }) => content['application/json'].schema,
    );
    delete answer.properties.status;
    answer.properties.version.type = 'string';
    answer.properties.colour = body.properties.room = body.properties.note = { type: 'string' };
    body.required.push('room');
    expect(breakingChanges(older, newer)).toEqual([
      'post /slots gives 201.status is gone',
      'post /slots gives 201.version has another type',
      'post /slots takes .room is new and required',
    ]);
  });
});
