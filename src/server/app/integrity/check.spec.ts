import { plantOverlap } from '../../testing/plant.js';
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
});
