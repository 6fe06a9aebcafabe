import { sql } from 'kysely';
import { emptyStorage } from '../../testing/databases.js';
import { connect } from './connect.js';

describe('The SQLite driver', () => {
  let storage, db;

  beforeEach(async () => {
    storage = await emptyStorage('sqlite');
    ({ db } = connect({ dataDir: storage.env.DATA_DIR }));
    await sql`create table notes (text)`.execute(db);
  });

  afterEach(async () => {
    await db.destroy();
    await storage.remove();
  });

  // Killing a process cannot show this: only a power cut loses what the system has not yet written.
  it('waits for the disk at each commit', async () => {
    const FULL = 2;
    const { rows } = await db.transaction().execute((tx) => sql`pragma synchronous`.execute(tx));
    expect(rows).toEqual([{ synchronous: FULL }]);
  });

  it('hides an open transaction from readers, and drops it if it fails', async () => {
    const notes = () => db.selectFrom('notes').selectAll().execute();
    const writing = db.transaction().execute(async (tx) => {
      await tx.insertInto('notes').values({ text: 'Half done' }).execute();
      expect(await notes()).toEqual([]);
      throw new Error('Refused');
    });
    await expectAsync(writing).toBeRejectedWithError('Refused');
    expect(await notes()).toEqual([]);
  });
});
