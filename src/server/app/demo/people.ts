import { addDays } from '../../../contract/wall-clock.js';
import { insertAccount } from '../../access/accounts/queries.js';
import { editClinic } from '../../directory/clinic/edit.js';
import { newPatientRow } from '../../directory/patients/edit.js';
import { newResourceRow } from '../../directory/resources/rows.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { addVisitType } from '../../directory/visit-types/edit.js';
import { newRow, type Write } from '../../journal/write.js';
import { addStaff } from '../../workflows/staffing/invite.js';
import {
  CLINIC,
  DEPARTMENTS,
  FACILITIES,
  HOSTS,
  MORE_PATIENT_NAMES,
  PATIENT_NAMES,
  VISIT_TYPES,
} from './cast.js';

export async function addPeople(write: Write<null>): Promise<void> {
  await editClinic(write, CLINIC);
  await addStaff(write, HOSTS.manager);
  await addStaff(write, HOSTS.reception);

  const resources: ResourceRow[] = [];
  for (const { name, doctors } of DEPARTMENTS) {
    const department = newRow<'departments'>({ name });
    await write.insertRows('departments', [department]);
    for (const doctor of doctors) {
      const { id } = await addStaff(write, { ...doctor, role: 'doctor' });
      resources.push(
        newResourceRow({ ...doctor, kind: 'doctor', departmentId: department.id }, id),
      );
    }
  }
  resources.push(
    ...FACILITIES.map((facility) => newResourceRow({ ...facility, keepWeeks: 3 }, null)),
  );
  await write.insertRows('resources', resources);

  for (const { offeredBy, ...type } of VISIT_TYPES) {
    const resourceIds = resources
      .filter(({ name }) => offeredBy.includes(name))
      .map(({ id }) => id);
    await addVisitType(write, { ...type, resourceIds });
  }

  const known = PATIENT_NAMES.map((name, index) => {
    const birthDate = addDays('1950-01-01', (index * 7_919) % 25_000);
    // This range of numbers is set aside for fiction.
    const phone = `07700 900${String(index).padStart(3, '0')}`;
    return newPatientRow(
      { name, birthDate, phone, email: `patient${index + 1}@patient.example` },
      null,
    );
  });
  const host = newPatientRow(HOSTS.patient, await insertAccount(write, HOSTS.patient));
  await write.insertRows('patients', [
    host,
    ...known,
    ...MORE_PATIENT_NAMES.map((name) => newPatientRow({ name }, null)),
  ]);
}
