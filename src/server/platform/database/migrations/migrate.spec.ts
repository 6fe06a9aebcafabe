import { sql } from 'kysely';
import { findAccount } from '../../../access/accounts/queries.js';
import { openContext } from '../../../app/wiring/open-context.js';
import { commit } from '../../../journal/commit.js';
import { historyActions } from '../../../journal/undo/actions.js';
import { undo } from '../../../journal/undo/undo.js';
import { describeOnEachDatabase, emptyStorage } from '../../../testing/databases.js';
import { readSettings } from '../../settings/settings.js';
import { connect } from '../connect.js';
import { migrate } from './migrate.js';

describeOnEachDatabase('A database of the first schema', (engine) => {
  const START = Date.parse('2027-03-08T09:00:00Z');
  const waiting = {
    ...{ id: 'visit', version: 1, resourceId: 'doctor', patientId: 'patient', status: 'waiting' },
    ...{
      reason: '',
      statusReason: '',
      staffNote: '',
      withdrawn: 0,
      visitTypeId: null,
      arrivedAt: null,
    },
    ...{ createdAt: 0, start: START, end: START + 60_000 },
  };
  const confirmed = { ...waiting, version: 2, status: 'confirmed' };
  const day = '2027-03-01T00:00:00Z';
  const ROWS = {
    installation: { key: 'mode', value: 'clinic' },
    accounts: {
      id: 'me',
      email: 'me@clinic.example',
      emailVerified: sql.lit(true),
      name: '',
      createdAt: day,
      updatedAt: day,
    },
    staff: { id: 'me', version: 1, name: 'Me', role: 'manager', active: 1 },
    resources: {
      id: 'doctor',
      version: 1,
      kind: 'doctor',
      name: 'Dr Example',
      slotMinutes: 60,
      shifts: '[]',
      gapMinutes: 0,
      keepWeeks: 0,
      online: 1,
      archived: 0,
    },
    patients: {
      id: 'patient',
      version: 1,
      name: 'Pat',
      archived: 0,
      initial: 'P',
      searchName: 'pat',
      searchText: 'pat',
    },
    appointments: confirmed,
    journal: { id: 'entry', at: 0, accountId: 'me', action: 'confirm', rowCount: 1 },
    journalChanges: {
      entrySeq: 1,
      position: 0,
      tableName: 'appointments',
      rowId: 'visit',
      before: JSON.stringify(waiting),
      after: JSON.stringify(confirmed),
    },
    history: { entrySeq: 1, accountId: 'me', state: 'done', skipped: 0, latestSeq: 1 },
    outbox: {
      id: 'mail',
      recipient: 'pat@patient.example',
      subject: 'Hello',
      body: 'Text',
      state: 'queued',
      attempts: 1,
      createdAt: 0,
      dueAt: 0,
      expiresAt: START,
    },
  };

  it('keeps its queued mail, and what was done in it can still be undone', async () => {
    const storage = await emptyStorage(engine);
    const settings = readSettings(storage.env, '');
    const old = connect(settings);
    await migrate(old, '0001-first-schema');
    for (const [table, row] of Object.entries(ROWS))
      await old.db.insertInto(table).values(row).execute();
    await old.db.destroy();

    const context = await openContext(settings, 'clinic', () => START - 1);
    try {
      const { db } = context;
      await commit(
        context,
        { actor: await findAccount(db, 'id', 'me'), action: historyActions.undo },
        (write) => undo(write, 'entry'),
      );
      expect(await db.selectFrom('appointments').selectAll().execute()).toEqual([
        jasmine.objectContaining({ ...waiting, version: 3 }),
      ]);
      expect(await db.selectFrom('outbox').selectAll().execute()).toEqual([
        jasmine.objectContaining({ ...ROWS.outbox, channel: 'mail' }),
      ]);
    } finally {
      await context.db.destroy();
      await storage.remove();
    }
  });
});
