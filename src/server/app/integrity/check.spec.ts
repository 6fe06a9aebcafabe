import { sql } from 'kysely';
import { plantOverlap } from '../../testing/plant.js';
import {
  addPatients,
  addRoom,
  addType,
  addWorking,
  copyBySql,
  MORNING,
} from '../../testing/practice.js';
import { at, describeClinic } from '../../testing/test-clinic.js';
import { faultsIn } from './check.js';

describeClinic('The check', (clinic) => {
  it('passes a sound database, and names each fault that is planted', async () => {
    const [doctor, patient] = [await clinic.addDoctor(), await clinic.addPatient()];
    const { steps } = await clinic.manager.post('/plans', {
      patientId: patient.id,
      name: 'Plan',
      steps: [at('09:00', '10:00'), at('10:00', '11:00')].map((span) => ({
        resourceId: doctor.id,
        ...span,
      })),
    });
    const [first, second] = steps.map(({ appointmentId }) => appointmentId);
    const faults = async () => (await faultsIn(clinic.context)).map((line) => line.split(':')[0]);
    const plant = (id, values) =>
      clinic.db.updateTable('appointments').set(values).where('id', '=', id).execute();
    expect(await faults()).toEqual([]);

    await plant(first, { travelMinutes: 15, followsId: second, version: 7 });
    await plant(second, { waitMinutes: 5 });
    expect(await faults()).toEqual([
      'Travel time is not clear',
      'Steps are out of order, or of two patients',
      'A follow-up comes before its visit',
      'Rows are not as the journal last left them',
    ]);

    await clinic.db.deleteFrom('claims').where('ownerId', '=', second).execute();
    expect(await faults()).toContain('Claims do not match what occupies the calendars');
    await plantOverlap(clinic.context, doctor.id);
    expect(await faults()).toEqual(
      jasmine.arrayContaining([
        'Appointments of one calendar overlap',
        'A patient is in two places at once',
        'Guards against overlaps are missing',
      ]),
    );
  });

  it('names a room that is double-booked and a group that is overfull', async () => {
    const [nurse, doctor] = [
      await addWorking(clinic, [{ ...MORNING, places: 2 }]),
      await addWorking(clinic),
    ];
    const type = await addType(clinic, { needs: [[(await addRoom(clinic, 'Hall')).id]] });
    const patients = await addPatients(clinic, 4);
    const visit = await patients[0].request(nurse.slots[0], { visitTypeId: type.id });
    await patients[1].request(nurse.slots[0], { visitTypeId: type.id });
    expect(await faultsIn(clinic.context)).toEqual([]);

    const onTable = clinic.context.engine === 'postgres' ? ' on appointments' : '';
    await sql.raw(`drop trigger appointments_claim_on_insert${onTable}`).execute(clinic.db);
    await copyBySql(clinic, visit.id, { patientId: patients[2].id });
    expect((await faultsIn(clinic.context)).join()).toContain('more patients than places');
    expect((await faultsIn(clinic.context)).join()).not.toContain('calendar overlap');
    await copyBySql(clinic, visit.id, { patientId: patients[3].id, resourceId: doctor.id });
    expect((await faultsIn(clinic.context)).join()).toContain('calendar overlap');
  });
});
