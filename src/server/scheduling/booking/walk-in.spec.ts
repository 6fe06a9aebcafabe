import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

describeClinic('The waiting room', (clinic) => {
  let doctor, reception, patient, slots;
  const ticket = (more = {}) => ({ resourceId: doctor.id, patientId: patient.id, ...more });
  const walkIn = (more = {}) => reception.post('/walk-ins', ticket(more));
  const refusalOf = (more = {}) => reception.outcome('POST', '/walk-ins', ticket(more));
  const read = ({ id }) => reception.get(`/appointments/${id}`);
  const time = (clock) => `${MONDAY}T${clock}+01:00`;

  beforeEach(async () => {
    doctor = await clinic.addDoctor({ slotMinutes: 10 });
    reception = await clinic.addStaff('reception');
    patient = await clinic.addPatient('Wanda Walkin');
    slots = await clinic.fillMonday(doctor);
    clinic.setTime(`${MONDAY}T09:03:20`);
  });

  describe('a walk-in', () => {
    it('has arrived, from this minute on, and takes the free time', async () => {
      expect(await walkIn({ reason: 'Cut hand' })).toEqual(
        jasmine.objectContaining({
          ...{ status: 'arrived', squeezeIn: false, reason: 'Cut hand', calledAt: null },
          ...{ start: time('09:03:00'), end: time('09:13:00'), arrivedAt: time('09:03:20') },
        }),
      );
      expect((await clinic.slotsOf(doctor)).slice(0, 3).map(({ status }) => status)).toEqual([
        'confirmed',
        'confirmed',
        'free',
      ]);
    });

    it('is squeezed into a full morning, for as long as its type lasts, and moves nobody', async () => {
      const other = await clinic.book(doctor, await clinic.addPatient(), at('09:10', '09:20'));
      const type = await clinic.manager.post('/visit-types', { name: 'Stitches', minutes: 20 });
      const visit = await walkIn({ visitTypeId: type.id });
      expect([visit.squeezeIn, visit.end]).toEqual([true, time('09:23:00')]);
      expect((await read(other)).version).toBe(other.version);
    });

    it('is refused for a patient who is due elsewhere, a phone call, or someone who is away', async () => {
      const colleague = await clinic.addDoctor({ name: 'Dr Other' });
      const call = await clinic.manager.post('/visit-types', {
        ...{ name: 'Call', minutes: 10, mode: 'phone' },
      });
      await clinic.book(colleague, patient, at('09:10', '09:20'));
      const before = await clinic.snapshot();
      expect([await refusalOf(), await refusalOf({ visitTypeId: call.id })]).toEqual([
        '409 patient-busy',
        '422 invalid-input',
      ]);
      expect(await clinic.snapshot()).toEqual(before);

      await doctor.post('/blocks', {
        resourceId: doctor.id,
        title: 'Out',
        ...at('09:00', '12:00'),
      });
      expect(await refusalOf({ patientId: (await clinic.addPatient()).id })).toBe('409 blocked');
    });

    it('is sent no message and is on no list to call, nor after a late undo or a redo', async () => {
      const unreachable = await reception.post('/patients', { name: 'Una Reachable' });
      for (const { id: patientId } of [patient, unreachable]) {
        const visit = await walkIn({ patientId });
        const heard = async () => [await clinic.afterDelay(), await reception.list('/calls')];
        expect(await heard()).toEqual([[], []]);
        await reception.undo();
        expect([(await read(visit)).withdrawn, await heard()]).toEqual([true, [[], []]]);
        await reception.redo();
        expect([(await read(visit)).status, await heard()]).toEqual(['arrived', [[], []]]);
      }
    });

    it('keeps their place on the waitlist, which is for another visit', async () => {
      await doctor.post('/blocks', {
        resourceId: doctor.id,
        title: 'Out',
        ...at('09:20', '23:00'),
      });
      await patient.post('/waitlist', { patientId: patient.id, from: MONDAY, to: TUESDAY });
      await walkIn();
      expect(await patient.list('/waitlist')).toHaveSize(1);
    });

    it('cannot be undone once the doctor has called them in', async () => {
      await doctor.post(`/appointments/${(await walkIn()).id}/call-in`);
      expect((await reception.tryUndo()).body.detail).toContain('has been called in since');
    });
  });

  describe('calling a patient in', () => {
    const callIn = ({ id }) => doctor.outcome('POST', `/appointments/${id}/call-in`);

    it('notes the time, once, and only for someone who has arrived', async () => {
      const visit = await clinic.book(doctor, patient, slots[1]);
      expect(await callIn(visit)).toBe('409 illegal-status');
      await reception.post(`/appointments/${visit.id}/arrive`);
      clinic.setTime(`${MONDAY}T09:12`);
      expect([await callIn(visit), await callIn(visit)]).toEqual(['200', '409 illegal-status']);
      expect(await read(visit)).toEqual(
        jasmine.objectContaining({ status: 'arrived', calledAt: time('09:12:00') }),
      );
      await doctor.undo();
      expect((await read(visit)).calledAt).toBeNull();
    });

    it('is forgotten when they go to a colleague or another day, and undo remembers it', async () => {
      const colleague = await clinic.addDoctor({ name: 'Dr Other' });
      const visit = await walkIn();
      await callIn(visit);
      const calledAfter = async (place) => {
        const { calledAt } = await reception.post(`/appointments/${visit.id}/move`, place);
        await reception.undo();
        return [calledAt, (await read(visit)).calledAt];
      };
      const called = time('09:03:20');
      expect([
        await calledAfter({ ...at('09:10', '09:20'), resourceId: colleague.id }),
        await calledAfter(at('09:10', '09:20', TUESDAY)),
        await calledAfter(at('09:03', '09:30')),
      ]).toEqual([
        [null, called],
        [null, called],
        [called, called],
      ]);
    });
  });
});
