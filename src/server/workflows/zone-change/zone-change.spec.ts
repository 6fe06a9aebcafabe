import { faultsIn } from '../../app/integrity/check.js';
import { keepSlotsGenerated } from '../../scheduling/slots/keep-generated.js';
import { outcomeOf } from '../../testing/caller.js';
import { readCalendar } from '../../testing/post-office.js';
import { at, describeClinic, MONDAY, TUESDAY } from '../../testing/test-clinic.js';

const NEW_YORK = 'America/New_York';
const TOKYO = 'Asia/Tokyo';
const SHIFT_HOURS = ['09', '10', '11', '12', '14', '15', '16', '17'];
const CHOICES = ['clock-times', 'moments'];

describeClinic('Changing the time zone', (clinic) => {
  let doctor, anna, ben, visit;
  const change = (timeZone, keep, more = {}) =>
    clinic.manager.post('/clinic/time-zone', { timeZone, keep, ...more });
  const preview = (timeZone) => clinic.manager.post('/clinic/time-zone/preview', { timeZone });
  const startOf = async ({ id }) => (await clinic.manager.get(`/appointments/${id}`)).start;
  const slots = (who = doctor) => clinic.slotsOf(who, '2027-02-27', '2027-05-01');
  const clocks = (rows) =>
    rows.map(({ start, end, status }) => `${start.slice(0, 16)} ${end.slice(0, 16)} ${status}`);
  const freeStarts = async (who = doctor) =>
    (await slots(who))
      .filter(({ status }) => status === 'free')
      .map(({ start }) => start.slice(0, 13));
  const shiftOn = (date) => SHIFT_HOURS.map((hour) => `${date}T${hour}`);
  const block = (span) =>
    clinic.manager.post('/blocks', { resourceId: doctor.id, title: 'Leave', ...span });
  const join = (who) =>
    who.post('/waitlist', { patientId: who.id, resourceId: doctor.id, from: MONDAY, to: TUESDAY });
  const offers = async () =>
    (await clinic.manager.list('/waitlist/offers')).map(({ start }) => start);
  const rows = async () => {
    const tables = await clinic.snapshot();
    return ['clinic', 'slots', 'appointments', 'blocks', 'waitlist'].map((name) =>
      tables[name].map((row) => row.replace(/"version":\d+/, '')).sort(),
    );
  };
  /** Also proves that nothing was written. */
  const refusalOf = async (send) => {
    const before = await clinic.snapshot();
    const answer = await send();
    expect(await clinic.snapshot()).toEqual(before);
    return `${outcomeOf(answer)}: ${answer.body.detail}`;
  };
  const refusedChange = (timeZone, more = {}, who = clinic.manager) =>
    refusalOf(() =>
      who.send('POST', '/clinic/time-zone', { timeZone, keep: 'clock-times', ...more }),
    );
  const refusedUndo = () => refusalOf(() => clinic.manager.tryUndo());

  beforeEach(async () => {
    await clinic.configure({ hourCycle: 24 });
    doctor = await clinic.addDoctor();
    [anna, ben] = [await clinic.addPatient('Anna'), await clinic.addPatient('Ben')];
    await clinic.fillMonday(doctor);
    visit = await clinic.book(doctor, anna, at('10:00', '11:00'));
    await clinic.afterDelay();
  });

  afterEach(async () => expect(await faultsIn(clinic.context)).toEqual([]));

  it('previews both choices, and changes nothing', async () => {
    await clinic.book(doctor, anna, at('11:00', '12:00'));
    await block(at('17:00', '18:00'));
    const before = await clinic.snapshot();
    expect(await preview(NEW_YORK)).toEqual({
      ...{ freeSlots: 5, appointments: 2, patients: 1, blocks: 1, offers: 0, passed: 0 },
      example: {
        kind: 'appointment',
        now: `${MONDAY}T10:00:00+01:00`,
        clockTimes: `${MONDAY}T10:00:00-05:00`,
        moments: `${MONDAY}T04:00:00-05:00`,
      },
      clockTimesRefusal: null,
    });
    expect(await clinic.snapshot()).toEqual(before);
  });

  it('takes a slot as the example when nothing is booked', async () => {
    await doctor.post(`/appointments/${visit.id}/cancel`);
    expect((await preview(TOKYO)).example).toEqual(
      jasmine.objectContaining({ kind: 'slot', moments: `${MONDAY}T09:00:00+09:00` }),
    );
  });

  it('is for managers, and refuses bad input as a whole', async () => {
    for (const who of [doctor, anna, await clinic.signIn('reception')]) {
      expect(await refusedChange(TOKYO, {}, who)).toMatch(/^403/);
      expect(await who.outcome('POST', '/clinic/time-zone/preview', { timeZone: TOKYO })).toBe(
        '403 forbidden',
      );
    }
    expect(await refusedChange('Mars/Olympus')).toMatch(/^422/);
    expect(await refusedChange(TOKYO, { keep: undefined })).toMatch(/^422/);
    expect(await refusedChange(TOKYO, { firstHour: 20, lastHour: 8 })).toMatch(/^422/);
    expect(await refusedChange(TOKYO, { version: 1 })).toMatch(/^409 stale-version/);
  });

  it('leaves PATCH /clinic to keep every instant and tell nobody', async () => {
    const [, ...before] = await rows();
    await clinic.configure({ timeZone: NEW_YORK });
    expect((await rows()).slice(1)).toEqual(before);
    expect(await clinic.afterDelay()).toEqual([]);
  });

  it('leaves earlier actions undoable after PATCH /clinic', async () => {
    await doctor.post(`/appointments/${visit.id}/cancel`);
    await clinic.configure({ timeZone: NEW_YORK });
    expect(outcomeOf(await doctor.tryUndo())).toBe('200');
  });

  describe('keeping the clock times', () => {
    for (const [zone, offset] of [
      [NEW_YORK, '-05:00'],
      [TOKYO, '+09:00'],
      ['Europe/London', '+00:00'],
      ['Europe/Athens', '+02:00'],
    ]) {
      it(`moves slots, visits, plans, home visits and blocks to ${zone}`, async () => {
        const step = (span, more = {}) => ({ resourceId: doctor.id, ...span, ...more });
        await clinic.manager.post('/plans', {
          patientId: ben.id,
          name: 'Plan',
          steps: [step(at('09:00', '10:00')), step(at('11:00', '12:00'), { waitMinutes: 60 })],
        });
        await clinic.book(doctor, anna, at('15:00', '16:00'), {
          address: '1 Elm Road',
          travelMinutes: 30,
        });
        await clinic.book(doctor, ben, at('12:00', '13:00'));
        await block(at('12:00', '13:00'));
        const shown = async () => [
          clocks(await slots()),
          clocks(await clinic.manager.list(`/appointments?resourceId=${doctor.id}`)),
          clocks(await clinic.manager.list(`/blocks?from=${MONDAY}&to=${TUESDAY}`)),
        ];
        const before = await shown();
        expect(before.map(({ length }) => length)).toEqual([8, 5, 1]);

        await change(zone, 'clock-times');
        expect(await shown()).toEqual(before);
        expect(await startOf(visit)).toBe(`${MONDAY}T10:00:00${offset}`);
      });
    }

    it('moves some visits later and others earlier, where only one zone has summer time', async () => {
      await change('Africa/Lagos', 'clock-times');
      const visits = [];
      for (const date of [TUESDAY, '2027-04-06'])
        for (const span of [at('09:00', '10:00', date), at('10:00', '11:00', date)])
          visits.push(await clinic.book(doctor, ben, span));
      // Lagos is at +01:00 all year. Troll is at +00:00 in winter, and at +02:00 in summer.
      await change('Antarctica/Troll', 'clock-times');
      expect(await Promise.all(visits.map(startOf))).toEqual([
        `${TUESDAY}T09:00:00+00:00`,
        `${TUESDAY}T10:00:00+00:00`,
        '2027-04-06T09:00:00+02:00',
        '2027-04-06T10:00:00+02:00',
      ]);
    });

    it('follows each zone’s own clock changes, and drops a slot in the skipped hour', async () => {
      const night = await clinic.addDoctor({
        shifts: [{ weekdays: [7], start: '01:00', end: '04:00' }],
      });
      await clinic.manager.post('/slots/generate', {
        resourceIds: [night.id],
        from: '2027-03-14',
        to: '2027-03-15',
      });
      const later = await clinic.book(doctor, ben, at('10:00', '11:00', '2027-03-16'));
      await block({ start: '2027-03-13T00:00', end: '2027-03-15T00:00' });
      const before = await rows();

      await change(NEW_YORK, 'clock-times');
      expect(await startOf(later)).toBe('2027-03-16T10:00:00-04:00');
      expect(await freeStarts(night)).toEqual(['2027-03-14T01', '2027-03-14T03']);
      expect(await clinic.manager.list('/blocks?from=2027-03-13&to=2027-03-15')).toEqual([
        jasmine.objectContaining({
          start: '2027-03-13T00:00:00-05:00',
          end: '2027-03-15T00:00:00-04:00',
        }),
      ]);
      await clinic.manager.undo();
      expect(await rows()).toEqual(before);
    });

    it('refuses where a clock change makes two visits collide', async () => {
      await clinic.book(doctor, anna, at('02:00', '03:00', '2027-03-14'));
      await clinic.book(doctor, ben, at('03:00', '04:00', '2027-03-14'));
      const { clockTimesRefusal } = await preview(NEW_YORK);
      expect(clockTimesRefusal).toMatch(/clock change .* 02:00 and .* 03:00 collide/);
      expect(await refusedChange(NEW_YORK)).toBe(`409 overlap: ${clockTimesRefusal}`);
    });

    it('refuses where a clock change takes away the travel time', async () => {
      await clinic.book(doctor, anna, at('00:30', '01:30', '2027-03-14'), {
        address: '1 Elm Road',
        travelMinutes: 60,
      });
      await clinic.book(doctor, ben, at('03:00', '04:00', '2027-03-14'));
      expect(await refusedChange(NEW_YORK)).toMatch(/^409 overlap: .*travel/);
    });

    it('refuses where a clock change shortens the wait in a plan', async () => {
      await clinic.manager.post('/plans', {
        patientId: ben.id,
        name: 'Plan',
        steps: [
          { resourceId: doctor.id, ...at('09:00', '10:00', '2027-03-13') },
          { resourceId: doctor.id, ...at('10:00', '11:00', '2027-03-14'), waitMinutes: 24 * 60 },
        ],
      });
      expect(await refusedChange(NEW_YORK)).toMatch(
        /^409 out-of-order: .*14 Mar, 10:00 .*13 Mar, 09:00/,
      );
    });

    it('refuses to put a visit on one that has already happened', async () => {
      await clinic.book(doctor, ben, at('18:00', '19:00'));
      clinic.setTime(`${MONDAY}T12:00`);
      expect((await preview(TOKYO)).passed).toBe(1);
      expect(await refusedChange(TOKYO)).toMatch(
        /^409 overlap: .*18:00 .*10:00, which has already happened/,
      );
    });

    it('moves what is ahead in the new zone only, and leaves what is over in both', async () => {
      const early = await clinic.book(doctor, ben, at('04:00', '05:00'));
      clinic.setTime(`${MONDAY}T12:00`);
      await change(NEW_YORK, 'clock-times');
      expect(await startOf(visit)).toBe(`${MONDAY}T10:00:00-05:00`);
      expect(Date.parse(await startOf(early))).toBe(Date.parse(early.start));
    });

    it('drops a slot that lands on one that is over, and brings it back by undo', async () => {
      clinic.setTime(`${MONDAY}T12:00`);
      const before = await rows();
      await change(TOKYO, 'clock-times');
      expect((await slots()).length).toBe(7);
      await clinic.manager.undo();
      expect(await rows()).toEqual(before);
    });

    it('corrects the invitation, and names no former time', async () => {
      await change(NEW_YORK, 'clock-times');
      const [mail, ...others] = await clinic.afterDelay();
      expect([mail.recipient, others]).toEqual([anna.email, []]);
      expect(mail.body).toContain('10:00 – 11:00 (clinic time, America/New York)');
      expect(mail.body).not.toContain('In place of');
      expect(readCalendar(mail.calendar).events[0]['dtstart']).toBe(`${MONDAY}T15:00:00Z`);
    });

    it('names the time that the patient knew, after a move that they had not heard of', async () => {
      await doctor.post(`/appointments/${visit.id}/move`, at('11:00', '12:00'));
      await change(NEW_YORK, 'clock-times');
      expect((await clinic.afterDelay())[0].body).toMatch(
        /When: .*11:00 – 12:00.*\nIn place of: .*10:00/,
      );
    });

    it('writes to nobody about a visit that has its outcome', async () => {
      clinic.setTime(`${MONDAY}T12:00`);
      await doctor.post(`/appointments/${visit.id}/complete`);
      await clinic.afterDelay();
      await change(NEW_YORK, 'clock-times');
      expect(await clinic.afterDelay()).toEqual([]);
    });

    it('gives webhooks the time in the new zone', async () => {
      await clinic.manager.post('/webhooks', { url: 'https://receiver.example/' });
      await change(NEW_YORK, 'clock-times');
      const { body } = await clinic.db
        .selectFrom('outbox')
        .select('body')
        .where('subject', '=', 'appointment.moved')
        .executeTakeFirstOrThrow();
      expect(JSON.parse(body).data.start).toBe(`${MONDAY}T10:00:00-05:00`);
    });

    it('takes an open offer along, there and back, so that it can still be accepted', async () => {
      await join(ben);
      await doctor.post(`/appointments/${visit.id}/cancel`);
      await clinic.afterDelay();
      await change(NEW_YORK, 'clock-times');
      expect(await offers()).toEqual([`${MONDAY}T10:00:00-05:00`]);
      await clinic.manager.undo();
      expect(await offers()).toEqual([`${MONDAY}T10:00:00+01:00`]);
      await clinic.manager.redo();
      expect(await clinic.afterDelay()).toEqual([]);
      const [{ id }] = await ben.list('/waitlist/offers');
      expect((await ben.post(`/waitlist/offers/${id}/accept`)).start).toBe(
        `${MONDAY}T10:00:00-05:00`,
      );
      await change(TOKYO, 'clock-times');
      expect(
        (await clinic.manager.list(`/reports/weeks?from=${MONDAY}&to=${TUESDAY}`))[0].refilled,
      ).toBe(1);
    });
  });

  describe('keeping the moments', () => {
    for (const [zone, start] of [
      [NEW_YORK, `${MONDAY}T04:00:00-05:00`],
      [TOKYO, `${MONDAY}T18:00:00+09:00`],
      ['Pacific/Honolulu', '2027-03-07T23:00:00-10:00'],
    ]) {
      it(`remakes the free slots for ${zone}, on the days that had some`, async () => {
        await change(zone, 'moments');
        expect(await startOf(visit)).toBe(start);
        expect(await freeStarts()).toEqual(shiftOn(MONDAY));
      });
    }

    it('fills a day whose slots all show in another week', async () => {
      await change('Pacific/Kiritimati', 'clock-times');
      await change('Pacific/Honolulu', 'moments');
      expect(await freeStarts()).toEqual(shiftOn(MONDAY));
    });

    it('keeps out a time of day that was deleted by hand', async () => {
      await clinic.manager.must('DELETE', `/slots/${(await slots())[3].id}`);
      await change(NEW_YORK, 'moments');
      expect(await freeStarts()).toEqual(shiftOn(MONDAY).toSpliced(3, 1));
    });

    it('tells the new time and the former one, and corrects that after a late undo', async () => {
      await change(NEW_YORK, 'moments');
      expect(await clinic.sendMail()).toEqual([]);
      expect((await clinic.afterDelay()).map(({ body }) => body)).toEqual([
        jasmine.stringMatching(/When: .*04:00 – 05:00.*New York\)\nIn place of: .*10:00/),
      ]);
      await clinic.manager.undo();
      expect((await clinic.afterDelay()).map(({ body }) => body)).toEqual([
        jasmine.stringMatching(/When: .*10:00 – 11:00.*Berlin\)\nIn place of: .*04:00/),
      ]);
    });

    it('tells only those whose clock time changes', async () => {
      await clinic.book(doctor, ben, at('10:00', '11:00', '2027-04-06'));
      await clinic.afterDelay();
      expect((await preview('Africa/Lagos')).patients).toBe(1);
      await change('Africa/Lagos', 'moments');
      expect((await clinic.afterDelay()).map(({ recipient }) => recipient)).toEqual([ben.email]);
    });

    it('withdraws an open offer, even of a slot that stays, and reopens it by undo', async () => {
      await join(ben);
      await doctor.post(`/appointments/${visit.id}/cancel`);
      await clinic.afterDelay();
      expect((await preview('Europe/London')).offers).toBe(1);
      await change('Europe/London', 'moments');
      expect(await offers()).toEqual([]);
      await clinic.manager.undo();
      expect(await offers()).toEqual([`${MONDAY}T10:00:00+01:00`]);
      await clinic.manager.redo();
      expect(await offers()).toEqual([]);
    });
  });

  for (const keep of CHOICES) {
    describe(`under ${keep}`, () => {
      it('touches nothing between zones with the same clock', async () => {
        const [, ...before] = await rows();
        expect((await preview('Europe/Paris')).example).toBeNull();
        await change('Europe/Paris', keep);
        expect((await rows()).slice(1)).toEqual(before);
        expect(await clinic.afterDelay()).toEqual([]);
      });

      it('is one action with the other settings, and a quick undo sends nothing', async () => {
        await block(at('17:00', '18:00'));
        await join(ben);
        const before = await rows();
        expect(await change(TOKYO, keep, { name: 'Elm Clinic' })).toEqual(
          jasmine.objectContaining({ timeZone: TOKYO, name: 'Elm Clinic' }),
        );
        const after = await rows();
        expect((await clinic.manager.undo()).label).toBe('Change the time zone');
        expect(await rows()).toEqual(before);
        await clinic.manager.redo();
        expect(await rows()).toEqual(after);
        await clinic.manager.undo();
        expect(await rows()).toEqual(before);
        expect(await clinic.afterDelay()).toEqual([]);
      });

      it('keeps the days that patients wait for, and offers them nothing', async () => {
        const ranges = async () =>
          (await clinic.db.selectFrom('waitlist').select('start').execute()).map(
            ({ start }) => start,
          );
        await join(ben);
        await change(NEW_YORK, keep);
        expect([await ranges(), await offers()]).toEqual([
          [Date.parse(`${MONDAY}T00:00-05:00`)],
          [],
        ]);
        await join(anna);
        await clinic.afterDelay();
        await clinic.manager.undo();
        expect([await ranges(), await offers()]).toEqual([
          Array(2).fill(Date.parse(`${MONDAY}T00:00+01:00`)),
          [],
        ]);
        await clinic.afterDelay();
        await clinic.manager.redo();
        expect(await offers()).toEqual([]);
      });

      it('refuses an undo or a redo while something placed since would be left wrong', async () => {
        const advice = /^409 changed-since: .* Change the time zone again instead\.$/;
        const evening = { resourceId: doctor.id, ...at('20:00', '21:00', TUESDAY) };
        const slips = [
          () => doctor.post('/slots', evening),
          () => doctor.post('/blocks', { ...evening, title: 'Out' }),
          () => doctor.post('/appointments', { ...evening, patientId: ben.id }),
          () => doctor.post(`/appointments/${visit.id}/move`, evening),
        ];
        await change(NEW_YORK, keep);
        for (const slip of slips) {
          await slip();
          expect(await refusedUndo()).toMatch(advice);
          await doctor.undo();
        }
        await clinic.manager.undo();
        for (const slip of slips) {
          await slip();
          expect(await refusalOf(() => clinic.manager.tryRedo())).toMatch(advice);
          await doctor.undo();
        }
        await clinic.manager.redo();
      });

      it('lets nobody else’s undo bring back a time of the former zone', async () => {
        await doctor.post(`/appointments/${visit.id}/cancel`);
        await change(NEW_YORK, keep);
        expect(await refusalOf(() => doctor.tryUndo())).toMatch(
          /^409 changed-since: .*time zone has been changed/,
        );
        await clinic.manager.undo();
        await doctor.undo();
        expect(await startOf(visit)).toBe(visit.start);
      });

      it('takes the days that the server has filled since along with an undo', async () => {
        const kept = await clinic.addDoctor({ keepWeeks: 1 });
        await keepSlotsGenerated(clinic.context);
        await change(NEW_YORK, keep);
        clinic.setTime('2027-03-02T08:00');
        await keepSlotsGenerated(clinic.context);
        await clinic.manager.undo();
        expect((await freeStarts(kept)).slice(-16)).toEqual([
          ...shiftOn('2027-03-05'),
          ...shiftOn(MONDAY),
        ]);
      });
    });
  }

  it('refuses to move a visit back once its time has passed', async () => {
    await change(NEW_YORK, 'clock-times');
    clinic.setTime(`${MONDAY}T12:00`);
    expect(await refusedUndo()).toMatch(/has passed since.* Change the time zone again instead/);
  });
});
