import { insertAccount } from '../../access/accounts/queries.js';
import { editClinic } from '../../directory/clinic/edit.js';
import { newPatientRow } from '../../directory/patients/edit.js';
import { shiftsOf } from '../../directory/resources/queries.js';
import { newResourceRow } from '../../directory/resources/rows.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { addSite } from '../../directory/sites/edit.js';
import { addVisitType } from '../../directory/visit-types/edit.js';
import { newRow, type Write } from '../../journal/write.js';
import { addStaff } from '../../workflows/staffing/invite.js';
import {
  CLINIC,
  DEPARTMENTS,
  FACILITIES,
  HOSTS,
  SECOND_SITE,
  TREATMENT_ROOM,
  VISIT_TYPES,
} from './cast.js';
import { samplePatients, surnameOf } from './patients.js';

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
    newResourceRow(TREATMENT_ROOM, null),
  );
  await write.insertRows('resources', resources);
  const site = await addSite(write, SECOND_SITE);
  const ids = new Map([site, ...resources].map(({ name, id }) => [name, id]));
  const idOf = (name: string): string => ids.get(name) ?? name;

  for (const { offeredBy, needs, ...type } of VISIT_TYPES) {
    const { id } = await addVisitType(write, {
      ...type,
      resourceIds: offeredBy.map(idOf),
      needs: needs?.map((names) => names.map(idOf)),
    });
    ids.set(type.name, id);
  }
  for (const resource of resources) {
    const shifts = shiftsOf(resource).map((shift) => ({
      ...shift,
      siteId: shift.siteId && idOf(shift.siteId),
      visitTypeIds: shift.visitTypeIds?.map(idOf),
    }));
    await write.update('resources', resource, { shifts: JSON.stringify(shifts) });
  }

  const host = newPatientRow(
    { ...HOSTS.patient, surname: surnameOf(HOSTS.patient.name) },
    await insertAccount(write, HOSTS.patient),
  );
  await write.insertRows('patients', [
    host,
    ...samplePatients().map((patient) => newPatientRow(patient, null)),
  ]);
}
