import fc from 'fast-check';
import { addDays, addMinutes, clockOf } from '../../contract/wall-clock.js';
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

const rota = fc.record({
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
});

function timeAt(minutes: number, date = MONDAY) {
  return addMinutes(date, 9 * 60 + minutes);
}

export function spanAt({ from, minutes, isTuesday }) {
  const date = isTuesday ? TUESDAY : MONDAY;
  return { start: timeAt(from, date), end: timeAt(from + minutes, date) };
}

function shiftsOf({ slotMinutes, gapMinutes, firstSlots, breakMinutes }) {
  const lengthOf = (count: number) => count * (slotMinutes + gapMinutes) - gapMinutes;
  const second = lengthOf(firstSlots) + breakMinutes;
  return [
    [0, lengthOf(firstSlots)],
    [second, second + lengthOf(3)],
  ].map(([start, end]) => ({
    weekdays: [1, 2],
    start: clockOf(timeAt(start)),
    end: clockOf(timeAt(end)),
  }));
}

/** Builds two doctors' Monday and Tuesday through the API. Whatever the server refuses is left out. */
export async function buildCalendars(clinic: TestClinic, patients, plan) {
  const { manager } = clinic;
  const doctors = [];
  for (const one of plan.rotas) {
    const { slotMinutes, gapMinutes } = one;
    doctors.push(
      await manager.post('/resources', {
        kind: 'doctor',
        name: 'Dr Random',
        slotMinutes,
        gapMinutes,
        shifts: shiftsOf(one),
      }),
    );
  }
  const long = await manager.post('/visit-types', {
    name: 'Long',
    minutes: plan.longMinutes,
    followUp: '1d',
  });
  const short = await manager.post('/visit-types', { name: 'Short', minutes: 10 });
  const range = { from: MONDAY, to: addDays(TUESDAY, 1) };
  await manager.post('/slots/generate', { resourceIds: doctors.map(({ id }) => id), ...range });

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
  for (const [span, isClosure] of plan.blocks)
    await manager.post('/blocks', {
      resourceId: isClosure ? null : doctors[span.doctor].id,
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
