import { z } from 'zod';
import { email, minutes, name } from '../../../contract/schemas/common.js';
import type { ImportOptions } from '../../../contract/schemas/imports.js';
import { searchForm } from '../../../contract/search.js';
import { DEFAULT_SHIFTS, hasRoomForSlot } from '../../../contract/shifts.js';
import { findAccount } from '../../access/accounts/queries.js';
import { addDepartment } from '../../directory/departments/edit.js';
import { newResourceRow } from '../../directory/resources/rows.js';
import { resourceTable } from '../../directory/resources/table.js';
import { insertRecord } from '../../journal/records.js';
import type { Write } from '../../journal/write.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import { inviteStaff } from '../../workflows/staffing/invite.js';
import type { Job, Tally } from './job.js';
import { checked, readPeople, refuse, type Sheet } from './people.js';

const MOST_DOCTORS = 1_000;

const doctor = z.object({
  name,
  email: email.optional(),
  department: name.optional(),
  slotMinutes: minutes.optional(),
});
type Doctor = z.infer<typeof doctor> & { row: number };

export async function doctorsJob(
  sheet: Sheet,
  { sendMail = false }: ImportOptions,
  publicUrl: URL,
): Promise<Job> {
  if (sheet.rows.length > MOST_DOCTORS)
    throw fieldProblem(
      'file',
      'The file has more than 1,000 doctors. Is it one of patients?',
      'over-limit',
    );
  const { people, refusals } = await readPeople(sheet, (cells) => {
    const length = cells.text('slotMinutes');
    const details = checked(doctor, {
      name: cells.name(),
      email: cells.text('email') || undefined,
      department: cells.text('department') || undefined,
      slotMinutes: length
        ? Number(length.replace(',', '.').replace(/\s*min\w*\.?$/i, ''))
        : undefined,
    });
    if (!hasRoomForSlot(DEFAULT_SHIFTS, details.slotMinutes ?? 0))
      refuse('The slots are longer than the usual shifts.');
    return { ...details, row: cells.row };
  });
  return {
    refusals,
    samples: people.slice(0, 5).map((one) => [one.name, one.email ?? '', one.department ?? '']),
    run: (write, progress) =>
      importDoctors(write, people, { sendMail, publicUrl, isDry: !progress }),
  };
}

async function importDoctors(
  write: Write,
  doctors: Doctor[],
  how: { sendMail: boolean; publicUrl: URL; isDry: boolean },
): Promise<Tally> {
  const { db } = write;
  const tally: Tally = { created: 0, updated: 0, skipped: 0, refusals: [] };
  const departments = new Map(
    (await db.selectFrom('departments').selectAll().execute()).map((row) => [
      searchForm(row.name),
      row.id,
    ]),
  );
  const known = await db
    .selectFrom('resources')
    .leftJoin('accounts', 'accounts.id', 'accountId')
    .leftJoin('departments', 'departments.id', 'departmentId')
    .select(['resources.name', 'email', 'departments.name as department'])
    .where((eb) => eb('archived', '=', 0).or('accountId', 'is not', null))
    .execute();

  for (const { row, department, ...one } of doctors) {
    const isNamesake = (other: { name: string }): boolean =>
      searchForm(other.name) === searchForm(one.name);
    const same = known.find(
      (other) => isNamesake(other) && (!one.email || !other.email || other.email === one.email),
    );
    if (same) {
      const isElsewhere =
        same.department && department && searchForm(same.department) !== searchForm(department);
      if (isElsewhere)
        tally.refusals.push({
          row,
          message: `That name is in ${same.department ?? ''} already. If this is someone else, give both an email.`,
        });
      else tally.skipped++;
      continue;
    }
    if (
      one.email &&
      (known.some((other) => other.email === one.email) ||
        (await findAccount(db, 'email', one.email))?.active)
    ) {
      tally.refusals.push({
        row,
        message:
          'The email address belongs to another account. Each doctor signs in with their own.',
      });
      continue;
    }
    known.push({ name: one.name, email: one.email ?? null, department: department ?? null });
    tally.created++;
    if (how.isDry) continue;

    if (department && !departments.has(searchForm(department)))
      departments.set(
        searchForm(department),
        (await addDepartment(write, { name: department })).id,
      );
    const account = one.email
      ? await inviteStaff(
          write,
          { name: one.name, email: one.email, role: 'doctor', sendMail: how.sendMail },
          how.publicUrl,
        )
      : null;
    const departmentId = departments.get(searchForm(department ?? ''));
    await insertRecord(
      write,
      resourceTable,
      newResourceRow({ ...one, kind: 'doctor', departmentId }, account?.id ?? null),
    );
  }
  return tally;
}
