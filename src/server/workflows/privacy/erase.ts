/**
 * Erasure overwrites, and deletes no patient or appointment, so reports keep their counts. It is the
 * one write that changes the journal: every stored version of a row gets the same blanks as the row,
 * so there is nothing left for an undo to bring back.
 */
import { type RawBuilder, sql } from 'kysely';
import { groupBy } from '../../../contract/group-by.js';
import { withDuplicates } from '../../directory/patients/queries.js';
import { searchKeysOf } from '../../directory/patients/search-keys.js';
import { changesOfRecords } from '../../directory/patients/versions.js';
import type { Row, TableName } from '../../journal/changes.js';
import { entriesAbout, entriesWithAction, isNotAboutSlot } from '../../journal/entries.js';
import { forgetAnswersWith } from '../../journal/stored-answers.js';
import type { Write } from '../../journal/write.js';
import { batchesOf } from '../../platform/database/batches.js';
import { isUpcoming } from '../../platform/database/spans.js';
import type { Db, PatientRow } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor } from '../../platform/scope/context.js';
import { endAccess } from '../revocation/grants.js';
import { addressesOf, forgetAccounts, forgetMessages } from './forget.js';

const NOBODY = {
  name: 'Erased patient',
  email: null,
  phone: null,
  otherPhone: null,
  birthDate: null,
};

const BLANKS: { [T in TableName]?: Partial<Row<T>> } = {
  patients: {
    ...NOBODY,
    ...searchKeysOf(NOBODY),
    accountId: null,
    language: null,
    smsConsent: 0,
    smsStoppedAt: null,
    landline: 0,
    erasureAskedAt: null,
    archived: 1,
    erased: 1,
  },
  appointments: { reason: '', statusReason: '', staffNote: '', address: '', checklist: '[]' },
  chains: { name: '' },
};

export async function erasePatient(write: Write<Actor | null>, patient: PatientRow): Promise<void> {
  const { db, now } = write;
  if (patient.erased) throw new Problem('archived', 'This patient has been erased already.');
  if (patient.mergedInto)
    throw new Problem(
      'archived',
      'This record was merged into another. Erase that one, which erases both.',
    );
  const visits = db.selectFrom('appointments').where('patientId', '=', patient.id);
  if (await visits.select('id').where(isUpcoming(now)).executeTakeFirst()) {
    throw new Problem('in-use', `${patient.name} has an upcoming appointment. Cancel it first.`);
  }

  const ids = await withDuplicates(db, patient.id);
  const versions = await everyVersionOf(db, ids);
  const accountIds = [...new Set(versions.flatMap(({ accountId }) => accountId ?? []))];
  const addresses = await addressesOf(write, versions, accountIds);
  const appointments = await db
    .selectFrom('appointments')
    .select('id')
    .where('patientId', 'in', ids)
    .execute();
  const appointmentIds = appointments.map(({ id }) => id);
  const chainIds = await chainsEverJoined(db, appointmentIds);
  const waiting = await db
    .selectFrom('waitlist')
    .selectAll()
    .where('patientId', 'in', ids)
    .where('state', '=', 'waiting')
    .execute();
  for (const entry of waiting) await write.update('waitlist', entry, { state: 'left' });

  const twinIds = await deletedTwins(db, versions);
  const partnerIds = await blankMergePartners(db, ids);
  await blank(db, 'patients', [...ids, ...twinIds]);
  await blank(db, 'appointments', appointmentIds);
  await blank(db, 'chains', chainIds);
  await db.deleteFrom('consents').where('patientId', 'in', ids).execute();

  await endAccess(write, 'erasure', { accountIds, patientIds: ids });
  await forgetAccounts(db, accountIds, ids);
  const messageIds = await forgetMessages(write, ids, addresses);
  await forgetAnswersWith(db, new Set([...chainIds, ...twinIds, ...partnerIds, ...messageIds]));

  // The journal must show that it happened, and not what was there before.
  const erased = { ...patient, ...BLANKS.patients };
  await write.update('patients', { ...erased, erased: 0 }, { erased: 1 });
}

/** As the records are, and as they have been. */
async function everyVersionOf(db: Db, ids: string[]): Promise<PatientRow[]> {
  const earlier = (await changesOfRecords(db, ids))
    .flatMap(({ before, after }) => [before, after])
    .filter((row) => row !== null);
  const current = await db.selectFrom('patients').selectAll().where('id', 'in', ids).execute();
  // Someone else's erasure may have blanked a version.
  return [...current, ...earlier].filter(({ erased }) => !erased);
}

/** An undo takes an appointment out of its plan, and leaves the plan's name behind. */
async function chainsEverJoined(db: Db, appointmentIds: string[]): Promise<string[]> {
  const ids = new Set<string>();
  for (const batch of batchesOf(appointmentIds)) {
    const versions = await db
      .selectFrom('journalChanges')
      .select('after')
      .where('rowId', 'in', batch)
      .where(isNotAboutSlot)
      .execute();
    for (const { after } of versions)
      ids.add((JSON.parse(after ?? '{}') as { chainId?: string }).chainId ?? '');
  }
  return [...ids].filter(Boolean);
}

/**
 * An import that was undone has left the same person in the journal, under another id and perhaps a
 * misread name. Whatever may be them is blanked, so that import cannot be redone.
 */
async function deletedTwins(db: Db, records: PatientRow[]): Promise<string[]> {
  const parts = records.flatMap((record) =>
    (['searchName', 'email', 'phone', 'otherPhone', 'birthDate'] as const).flatMap((key) =>
      record[key] ? JSON.stringify(record[key]) : [],
    ),
  );
  const found = await db
    .selectFrom('journalChanges')
    .select(['rowId', 'entrySeq'])
    .where(
      sql<boolean>`"tableName" = 'patients' and after is null and (${sql.join(
        [...new Set(parts)].map((part) => sql`replace(before, ${part}, '') <> before`),
        sql` or `,
      )})`,
    )
    .where((eb) =>
      eb.not(eb.exists(eb.selectFrom('patients').select('id').whereRef('id', '=', 'rowId'))),
    )
    .execute();
  for (const seq of new Set(found.map(({ entrySeq }) => entrySeq))) {
    await db
      .updateTable('history')
      .set({ state: 'cleared' })
      .where('latestSeq', '=', seq)
      .execute();
  }
  return found.map(({ rowId }) => rowId);
}

/**
 * A merge copies details to the other record, whose versions keep them after it is undone. That one may
 * have been merged on meanwhile. Returns the records that were on the other side.
 */
async function blankMergePartners(db: Db, ids: string[]): Promise<string[]> {
  const partners = await entriesWithAction(db)
    .innerJoin('journalChanges', 'entrySeq', 'journal.seq')
    .select(({ fn }) => ['rowId', 'action.seq as first', fn.max<number>('journal.seq').as('last')])
    .where('journal.seq', 'in', entriesAbout(db, ids))
    .where('action.action', '=', 'merge-patients')
    .where('tableName', '=', 'patients')
    .where('rowId', 'not in', ids)
    .groupBy(['rowId', 'action.seq'])
    .execute();
  for (const { rowId, first, last } of partners) {
    const changes = (await changesOfRecords(db, [rowId])).filter(
      ({ seq }) => first < seq && seq < last,
    );
    const merges = changes.filter(({ before, after }) => before?.mergedInto !== after?.mergedInto);
    for (const [nextId, steps] of groupBy(
      merges,
      ({ before, after }) => after?.mergedInto ?? before?.mergedInto ?? '',
    )) {
      const seqs = steps.map(({ seq }) => seq);
      if (!ids.includes(nextId))
        partners.push({ rowId: nextId, first: Math.min(...seqs), last: Math.max(...seqs) });
    }
    await blankInJournal(
      db,
      'patients',
      sql`"rowId" = ${rowId} and ${isNotAboutSlot} and "entrySeq" between ${first} and ${last}`,
    );
  }
  return partners.map(({ rowId }) => rowId);
}

async function blank(db: Db, table: TableName, ids: string[]): Promise<void> {
  for (const batch of batchesOf(ids)) {
    await db
      .updateTable<TableName>(table)
      .set(BLANKS[table] ?? {})
      .where('id', 'in', batch)
      .execute();
    await blankInJournal(db, table, sql`"rowId" in (${sql.join(batch)}) and ${isNotAboutSlot}`);
  }
}

async function blankInJournal(
  db: Db,
  table: TableName,
  condition: RawBuilder<boolean>,
): Promise<void> {
  const blanked = (json: string | null): string | null =>
    json && JSON.stringify({ ...(JSON.parse(json) as object), ...BLANKS[table] });
  for (const { entrySeq, position, before, after } of await db
    .selectFrom('journalChanges')
    .selectAll()
    .where(condition)
    .execute()) {
    await db
      .updateTable('journalChanges')
      .set({ before: blanked(before), after: blanked(after) })
      .where('entrySeq', '=', entrySeq)
      .where('position', '=', position)
      .execute();
  }
}
