// A bare Fastify server that runs the least SQL for the same answers. It takes the server's settings.
import { randomUUID } from 'node:crypto';
import Sqlite from 'better-sqlite3';
import Fastify from 'fastify';
import pg from 'pg';
import { sqliteFile } from '../src/server/platform/database/connect.js';
import { sequentialId } from '../src/server/platform/database/ids.js';

const { DATABASE_URL, DATA_DIR } = process.env;
const DAY = 86_400_000;
const pool = DATABASE_URL
  ? new pg.Pool({ connectionString: DATABASE_URL, options: '-c jit=off' })
  : null;
const file = pool ? null : new Sqlite(sqliteFile(DATA_DIR));
file?.exec('pragma synchronous = FULL; pragma foreign_keys = ON; pragma wal_autocheckpoint = 4000');
pg.types.setTypeParser(pg.types.builtins.INT8, Number);

function prepared(text: string) {
  const statement = file?.prepare(text);
  let count = 0;
  const query = { name: randomUUID(), text: text.replaceAll('?', () => `$${++count}`) };
  return (...values) => {
    if (!statement) return pool.query({ ...query, values }).then(({ rows }) => rows);
    return statement.reader ? statement.all(values) : statement.run(values);
  };
}

const IS_FREE = `coalesce((select claims."end" from claims
    where claims."resourceId" = slots."resourceId" and claims.start < slots."end" and kind = 'appointment'
    order by claims.start desc limit 1), 0) <= slots.start
  and not exists (select 1 from blocks
    where blocks."resourceId" = slots."resourceId" and blocks."end" > slots.start and blocks.start < slots."end")`;
const IN_RANGE = 'from slots where "resourceId" = ? and start >= ? and start < ?';
const freeSlots = prepared(
  `select id, "resourceId", start, "end" ${IN_RANGE} and ${IS_FREE} order by start`,
);
const freeDays = prepared(
  `select start / ${DAY} as day, count(*) as free ${IN_RANGE} and ${IS_FREE} group by 1 order by 1`,
);
const book =
  prepared(`insert into appointments (id, version, "resourceId", "patientId", status, "createdAt", start, "end")
  select ?, 1, "resourceId", ?, 'waiting', ?, start, "end" from slots where id = ? returning id, "resourceId", "patientId", start, "end"`);
const addSlot = prepared(
  'insert into slots (id, version, "resourceId", start, "end") values (?, 1, ?, ?, ?)',
);

const withTimes = (row) => ({
  ...row,
  start: new Date(row.start).toISOString(),
  end: new Date(row.end).toISOString(),
});
const rangeOf = ({ resourceId, from, to }) => [resourceId, Date.parse(from), Date.parse(to)];

const app = Fastify();
app.get('/api/availability', async ({ query }) => ({
  items: (await freeSlots(...rangeOf(query))).map(withTimes),
}));
app.get('/api/availability/days', async ({ query }) => ({
  items: (await freeDays(...rangeOf(query))).map(({ day, free }) => ({
    date: new Date(day * DAY).toISOString().slice(0, 10),
    free,
  })),
}));
app.post('/api/slots/:id/request', async ({ params, body }) =>
  withTimes((await book(randomUUID(), body.patientId, Date.now(), params.id))[0]),
);
app.post('/api/slots/generate', async ({ body: { resourceIds, from, to } }) => {
  const rows = resourceIds.flatMap((resourceId) =>
    Array.from({ length: ((Date.parse(to) - Date.parse(from)) / DAY) * 20 }, (_, index) => {
      const start = Date.parse(from) + Math.floor(index / 20) * DAY + (index % 20) * 1_800_000;
      return [sequentialId(), resourceId, start, start + 1_800_000];
    }),
  );
  if (file) file.transaction(() => rows.forEach((row) => addSlot(...row)))();
  else {
    await pool.query(
      'insert into slots (id, "resourceId", start, "end", version) select *, 1 from unnest($1::text[], $2::text[], $3::bigint[], $4::bigint[])',
      [0, 1, 2, 3].map((column) => rows.map((row) => row[column])),
    );
  }
  return { created: rows.length };
});
console.log(`The floor is running at ${await app.listen({ host: '127.0.0.1', port: 0 })}/`);
