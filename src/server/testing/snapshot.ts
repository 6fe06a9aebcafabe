// `npm run snapshot` writes this version's dump and OpenAPI document, which later versions must keep working with.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { HOSTS } from '../app/demo/cast.js';
import { sqliteFile } from '../platform/database/connect.js';
import { setScene } from './scene.js';
import { TestClinic } from './test-clinic.js';

const name = `src/server/releases/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
if (existsSync(`${name}.sql`)) throw new Error(`${name}.sql exists. Raise the version first.`);

const clinic = new TestClinic();
await clinic.open('sqlite', [HOSTS.manager, HOSTS.reception]);
await setScene(clinic);
const { paths } = await clinic.visitor.get('/openapi.json');
for (const methods of Object.values(paths))
  for (const operation of Object.values(methods)) delete operation.responses['4XX'];
writeFileSync(`${name}.openapi.json`, `${JSON.stringify({ paths })}\n`);

const file = new Sqlite(sqliteFile(clinic.storage.env.DATA_DIR));
// The search index makes its own tables, and its triggers fill them.
const parts = file
  .prepare<[], Record<string, string>>(
    `select type, name, sql from sqlite_schema
  where sql is not null and name not like 'sqlite_%' and name not glob 'patientSearch_*' order by type = 'table' desc, rowid`,
  )
  .all();
const inserts = parts
  .filter((part) => part.type === 'table' && part.name !== 'patientSearch')
  .flatMap(({ name: table }) => {
    const values = file
      .prepare(`select * from "${table}"`)
      .columns()
      .map((column) => `quote("${column.name}")`)
      .join(` || ', ' || `);
    return file
      .prepare(`select 'insert into "${table}" values (' || ${values} || ')' from "${table}"`)
      .pluck()
      .all();
  });
writeFileSync(
  `${name}.sql`,
  `${['pragma foreign_keys = off', ...parts.map(({ sql }) => sql), ...inserts].join(';\n')};\n`,
);
file.close();
await clinic.close();
