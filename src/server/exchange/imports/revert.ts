import { type Change, changesTo } from '../../journal/changes.js';
import type { Entry } from '../../journal/history.js';
import { revertRows } from '../../journal/undo/revert.js';
import type { Write } from '../../journal/write.js';
import { batchesOf } from '../../platform/database/batches.js';

/**
 * Takes imported patients out again, or puts them back, in bulk. Unlike one added by hand they are
 * deleted, so that a file which was read wrongly leaves nothing behind. Filled-in records, and patients to
 * whom something refers by now, are left to the ordinary rules.
 */
export async function revertPatientImport(
  write: Write,
  entry: Entry,
  all: Change[],
): Promise<number> {
  const changes = changesTo('patients', all);
  const { db } = write;
  const rest: Change[] = changes.filter(({ before, after }) => before && after);
  for (const batch of batchesOf(changes.filter(({ before }) => !before))) {
    const ids = batch.map(({ id }) => id);
    const references = await db
      .selectFrom('appointments')
      .select('patientId as id')
      .where('patientId', 'in', ids)
      .union(db.selectFrom('waitlist').select('patientId as id').where('patientId', 'in', ids))
      .union(db.selectFrom('offers').select('patientId as id').where('patientId', 'in', ids))
      .union(db.selectFrom('consents').select('patientId as id').where('patientId', 'in', ids))
      .union(
        db
          .selectFrom('patients')
          .select('mergedInto as id')
          .where('mergedInto', 'in', ids)
          .$narrowType<{ id: string }>(),
      )
      .execute();
    const inUse = new Set(references.map(({ id }) => id));
    rest.push(...batch.filter(({ id }) => inUse.has(id)));
    await write.deleteRows(
      'patients',
      batch.flatMap(({ id, after }) => (after && !inUse.has(id) ? after : [])),
    );
  }
  await write.insertRows(
    'patients',
    changes.flatMap(({ before, after }) =>
      before && !after ? { ...before, version: before.version + 1 } : [],
    ),
  );
  await revertRows(write, entry, rest);
  return 0;
}
