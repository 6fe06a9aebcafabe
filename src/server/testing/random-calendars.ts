import fc from 'fast-check';
import { addDays, addMinutes, clockOf } from '../../contract/wall-clock.js';
import { addRiverside, addRoom, tryToBook } from './practice.js';
import { MONDAY, type TestClinic, TUESDAY } from './test-clinic.js';

/** Minutes after 09:00, on a grid of five. */
const minute = fc.integer({ min: -4, max: 48 }).map((step) => step * 5);
const spanOf = (...lengths: number[]) =>
  fc.record({
    doctor: fc.nat(1),
    from: minute,
    minutes: fc.constantFrom(...lengths),
    isTuesday: fc.boolean(),
  });

/** What a shift may be kept for. `buildCalendars` has the rules behind these names. */
const purpose = fc.constantFrom(
  'any',
  'any',
  'any',
  'group',
  'long',
  'staff',
  'later',
  'released',
  'riverside',
);

const rota = fc.record({
  purposes: fc.tuple(purpose, purpose),
  slotMinutes: fc.constantFrom(20, 30),
  gapMinutes: fc.constantFrom(0, 10, 15),
  firstSlots: fc.integer({ min: 1, max: 4 }),
  breakMinutes: fc.constantFrom(0, 10, 15, 30),
});

export const calendars = fc.record({
  rotas: fc.tuple(rota, rota),
  longMinutes: fc.constantFrom(40, 45, 60, 75),
  visits: fc.array(fc.tuple(spanOf(10, 30, 45, 60), fc.nat(2), fc.constantFrom(0, 0, 0, 10, 25)), {
    minLength: 4,
    maxLength: 9,
  }),
  blocks: fc.array(fc.tuple(spanOf(5, 10, 15, 60), fc.constantFrom(false, false, true)), {
    minLength: 1,
    maxLength: 4,
  }),
  waiting: fc.array(fc.boolean(), { minLength: 1, maxLength: 2 }),
  series: spanOf(30, 45),
  /** Whether long visits need a room, or the other doctor too. */
  needs: fc.constantFrom('nothing', 'room', 'room', 'rooms', 'colleague'),
  roomBlock: spanOf(15, 60),
  squeezeIn: spanOf(10, 30),
  /** Places to book in each group slot that gets any. */
  groupPlaces: fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }),
});

function timeAt(minutes: number, date = MONDAY) {
  return addMinutes(date, 9 * 60 + minutes);
}

export function spanAt({ from, minutes, isTuesday }) {
  const date = isTuesday ? TUESDAY : MONDAY;
  return { start: timeAt(from, date), end: timeAt(from + minutes, date) };
}

function shiftsOf({ slotMinutes, gapMinutes, firstSlots, breakMinutes, purposes }, rules) {
  const lengthOf = (count: number) => count * (slotMinutes + gapMinutes) - gapMinutes;
  const second = lengthOf(firstSlots) + breakMinutes;
  return [
    [0, lengthOf(firstSlots)],
    [second, second + lengthOf(3)],
  ].map(([start, end], index) => ({
    ...rules[purposes[index]],
    weekdays: [1, 2],
    start: clockOf(timeAt(start)),
    end: clockOf(timeAt(end)),
  }));
}

/** Builds two doctors' Monday and Tuesday through the API. Whatever the server refuses is left out. */
export async function buildCalendars(clinic: TestClinic, patients, plan) {
  const { manager } = clinic;
  const long = await manager.post('/visit-types', {
    name: 'Long',
    minutes: plan.longMinutes,
    followUp: '1d',
  });
  const short = await manager.post('/visit-types', { name: 'Short', minutes: 10 });
  const { id: siteId } = await addRiverside(clinic);
  const rules = {
    group: { places: 2 },
    long: { visitTypeIds: [long.id] },
    staff: { online: false },
    later: { release: { daysBefore: 0, at: '07:00' } },
    released: { release: { daysBefore: 14, at: '07:00' } },
    riverside: { siteId },
  };
  const doctors = [];
  for (const one of plan.rotas) {
    const { slotMinutes, gapMinutes } = one;
    doctors.push(
      await manager.post('/resources', {
        kind: 'doctor',
        name: 'Dr Random',
        slotMinutes,
        gapMinutes,
        shifts: shiftsOf(one, rules),
      }),
    );
  }
  const rooms = [
    (await addRoom(clinic, 'Room 1', { shifts: [] })).id,
    (await addRoom(clinic, 'Room 2', { gapMinutes: 10 })).id,
  ];
  const needs = {
    nothing: [],
    room: [[rooms[0]]],
    rooms: [rooms],
    colleague: [doctors.map(({ id }) => id)],
  }[plan.needs];
  await manager.must('PATCH', `/visit-types/${long.id}`, { needs });
  const range = { from: MONDAY, to: addDays(TUESDAY, 1) };
  await manager.post('/slots/generate', { resourceIds: doctors.map(({ id }) => id), ...range });

  // A server notices within a second that some of these have been released already.
  await clinic.sendMail();

  const visits = [];
  for (const [span, patient, travelMinutes] of plan.visits) {
    const details = travelMinutes
      ? { address: '1 Sample Street', travelMinutes }
      : { visitTypeId: long.id };
    const booking = {
      resourceId: doctors[span.doctor].id,
      patientId: patients[patient].id,
      ...spanAt(span),
      ...details,
    };
    const { status, body } = await manager.send('POST', '/appointments', booking);
    if (status === 201) visits.push(body);
  }
  const groups = (await manager.list(`/slots?from=${range.from}&to=${range.to}`)).filter(
    ({ places }) => places > 1,
  );
  for (const [index, { resourceId, start, end }] of groups.slice(0, 3).entries())
    for (const patient of patients.slice(1, 1 + plan.groupPlaces[index]))
      await tryToBook(clinic, { id: resourceId }, patient, { start, end });
  await tryToBook(clinic, doctors[plan.squeezeIn.doctor], patients[2], spanAt(plan.squeezeIn), {
    squeezeIn: true,
  });
  await manager.post('/blocks', {
    resourceId: rooms[0],
    title: 'Cleaning',
    ...spanAt(plan.roomBlock),
  });
  for (const [span, isClosure] of plan.blocks)
    await manager.post('/blocks', {
      ...(isClosure
        ? { siteId: span.doctor ? siteId : null }
        : { resourceId: doctors[span.doctor].id }),
      title: 'Away',
      ...spanAt(span),
    });

  // One absence is sure to cover a visit, so that there is something to rebook.
  const [first] = visits;
  if (first)
    await manager.post('/blocks', {
      resourceId: first.resourceId,
      title: 'Away',
      start: first.start,
      end: first.end,
    });

  for (const [index, isLong] of plan.waiting.entries())
    await manager.post('/waitlist', {
      patientId: patients[3 + index].id,
      visitTypeId: isLong ? long.id : undefined,
      ...range,
    });
  for (const { id } of visits.splice(1, 2)) await manager.post(`/appointments/${id}/cancel`);
  await clinic.afterDelay();

  const slots = await manager.list(`/slots?from=${range.from}&to=${range.to}`);
  return { doctors, long, short, visits, slots, days: `from=${range.from}&to=${range.to}` };
}
