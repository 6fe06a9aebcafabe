/**
 * Erasure overwrites, and deletes no patient or appointment, so reports keep their counts. It is the
 * one write that changes the journal: every stored version of a row gets the same blanks as the row,
 * so there is nothing left for an undo to bring back.
 */
import { sql } from 'kysely';
import { groupBy } from '../../../contract/group-by.js';
import { withDuplicates } from '../../directory/patients/queries.js';
import { changesOfRecords } from '../../directory/patients/record-history.js';
import { type PatientRow, patientTable } from '../../directory/patients/table.js';
import { blankInJournal, blankRows, personalRowIds } from '../../journal/blank.js';
import { allTables, tableNamed } from '../../journal/catalog.js';
import type { TableName } from '../../journal/changes.js';
import { declaredValues } from '../../journal/columns.js';
import {
  entriesAbout,
  entriesWithAction,
  isIndexedByRow,
  mentionsOf,
} from '../../journal/entries.js';
import { forgetAnswersWith } from '../../journal/stored-answers.js';
import type { Write } from '../../journal/write.js';
import type { Db } from '../../platform/database/tables.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Actor, OpenScope } from '../../platform/scope/context.js';
import { isUpcoming } from '../../scheduling/appointments/conditions.js';
import { mergeActions } from '../merging/actions.js';
import { endAccess } from '../revocation/grants.js';
import { addressesOf, forgetAccounts, forgetMessages } from './forget.js';

export async function erasePatient(write: Write<Actor | null>, patient: PatientRow): Promise<void> {
  const { db, now, catalog } = write;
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
  const versions = await everyVersionOf(write, ids);
  const accountIds = [...new Set(versions.flatMap(({ accountId }) => accountId ?? []))];
  const addresses = await addressesOf(write, versions, accountIds);

  const waiting = await db
    .selectFrom('waitlist')
    .selectAll()
    .where('patientId', 'in', ids)
    .where('state', '=', 'waiting')
    .execute();
  for (const entry of waiting) await write.update('waitlist', entry, { state: 'left' });

  const twinIds = await deletedTwins(db, versions);
  const partnerIds = await blankMergePartners(write, ids);
  const blankedIds = [...twinIds, ...partnerIds];
  await blankRows(db, tableNamed<TableName>(catalog, 'patients'), twinIds);
  for (const table of allTables(catalog)) {
    const rowIds = await personalRowIds(db, table, ids);
    await blankRows(db, table, rowIds);
    blankedIds.push(...rowIds);
  }
  await db.deleteFrom('consents').where('patientId', 'in', ids).execute();

  await endAccess(write, 'erasure', { accountIds, patientIds: ids });
  await forgetAccounts(db, accountIds, ids);
  const deliveryIds = await forgetMessages(write, ids, addresses);
  await forgetAnswersWith(
    db,
    new Set([...(await mentionsOf(db, ids)), ...blankedIds, ...deliveryIds]),
  );

  // Journal the erasure with a `before` that is already blank, so that the entry holds none of the erased details.
  const erased = { ...patient, ...declaredValues(patientTable, 'erasedAs') };
  await write.update('patients', { ...erased, erased: 0 }, { erased: 1 });
}

/** The patient records as they are now, and every earlier version in the journal. */
async function everyVersionOf(scope: OpenScope, ids: string[]): Promise<PatientRow[]> {
  const { db } = scope;
  const earlier = (await changesOfRecords(scope, ids))
    .flatMap(({ before, after }) => [before, after])
    .filter((row) => row !== null);
  const current = await db.selectFrom('patients').selectAll().where('id', 'in', ids).execute();
  // Someone else's erasure may have blanked a version.
  return [...current, ...earlier].filter(({ erased }) => !erased);
}

/**
 * An import that was undone may have left the same person in the journal, under another id and perhaps a misread
 * name. Returns the ids of deleted records that share any detail with the patient, and bars the redo of their
 * imports.
 */
async function deletedTwins(db: Db, records: PatientRow[]): Promise<string[]> {
  const parts = records.flatMap((record) =>
    (
      [
        'searchName',
        'email',
        'phone',
        'otherPhone',
        'birthDate',
        'searchNumber',
        'address',
      ] as const
    ).flatMap((key) => (record[key] ? JSON.stringify(record[key]) : [])),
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
 * A merge copies the patient's details to the other record, whose journalled versions keep them even after an undo.
 * Blanks those versions, following any further merges of that record. Returns the ids of the other records.
 */
async function blankMergePartners(scope: OpenScope, ids: string[]): Promise<string[]> {
  const { db, catalog } = scope;
  const partners = await entriesWithAction(db)
    .innerJoin('journalChanges', 'entrySeq', 'journal.seq')
    .select(({ fn }) => ['rowId', 'action.seq as first', fn.max<number>('journal.seq').as('last')])
    .where('journal.seq', 'in', entriesAbout(db, ids))
    .where('action.action', '=', mergeActions['merge-patients'].name)
    .where('tableName', '=', 'patients')
    .where('rowId', 'not in', ids)
    .groupBy(['rowId', 'action.seq'])
    .execute();
  for (const { rowId, first, last } of partners) {
    const changes = (await changesOfRecords(scope, [rowId])).filter(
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
      tableNamed<TableName>(catalog, 'patients'),
      sql`"rowId" = ${rowId} and ${isIndexedByRow} and "entrySeq" between ${first} and ${last}`,
    );
  }
  return partners.map(({ rowId }) => rowId);
}
