import fc from 'fast-check';
import { DEFAULT_SETTINGS } from '../../contract/settings';
import { DEFAULT_SHIFTS, rulesOfShift } from '../../contract/shifts';
import { addMinutes, daysFrom, minutesBetween } from '../../contract/wall-clock';
import { layOutRota } from './rota';
import { timeOfCells } from './shift-cells';

const MONDAY = '2027-06-07';
const NIGHTS = [{ weekdays: [1], start: '22:00', end: '06:00' }];

function layOut(zoom, shifts, diary) {
  const resources = [{ id: 'dr', name: 'Dr Example', shifts }];
  const groups = [{ id: 'gp', name: 'General practice', resources }] as never;
  return layOutRota(
    {
      range: daysFrom(MONDAY, 7),
      zoom,
      hours: 'business',
      groups,
      collapsed: new Set(),
      siteId: null,
    },
    diary,
    {
      settings: () => DEFAULT_SETTINGS,
      visitType: () => undefined,
      site: () => undefined,
      hasSites: () => false,
      resource: () => undefined,
    } as never,
  );
}

function slot(minute, length, status = 'free') {
  const start = addMinutes(MONDAY, minute);
  const item = { id: start, resourceId: 'dr', start, end: addMinutes(start, length), status };
  return status === 'free'
    ? { ...item, ...rulesOfShift({}), placesLeft: 1 }
    : { ...item, siteId: 'main', patientId: 'pat', otherResourceIds: [] };
}

describe('The rota', () => {
  it('shows only the days and hours that are worked', () => {
    const { axis } = layOut('hours', DEFAULT_SHIFTS, []);
    expect(axis.days).toHaveSize(5);
    expect(axis.columns.map(({ start }) => start / 60)).toEqual([9, 10, 11, 12, 14, 15, 16, 17]);
  });

  it('gives every slot its full width, whenever it is', () => {
    const slots = fc.array(fc.tuple(fc.nat(6 * 288), fc.integer({ min: 1, max: 60 })), {
      maxLength: 4,
    });
    fc.assert(
      fc.property(slots, (spans) => {
        const diary = spans.map(([start, length]) => slot(start * 5, length * 5));
        const { axis } = layOut('hours', DEFAULT_SHIFTS, diary);
        for (const { start, end } of diary) {
          const cells =
            minutesBetween(axis.toVirtual(start), axis.toVirtual(end)) / axis.cellMinutes;
          expect(cells * 60).toBeCloseTo(minutesBetween(start, end), 1);
        }
      }),
      { seed: 20270607 },
    );
  });

  it('counts a night shift in the one cell where it starts', () => {
    const { axis, boxes } = layOut('shifts', NIGHTS, [
      slot(22 * 60, 60),
      slot(27 * 60, 60, 'confirmed'),
    ]);
    expect([axis.days, axis.columns.map(({ name }) => name)]).toEqual([[MONDAY], ['Evening']]);
    expect(boxes.map(({ title, fullness }) => [title, fullness])).toEqual([['1/2', 0.5]]);
  });

  it('takes a selected cell for its own shift whole, and none of the one before', () => {
    const at = (hour) => addMinutes(MONDAY, hour * 60);
    const shifts = [
      { start: at(9), end: at(13) },
      { start: at(14), end: at(18) },
    ];
    expect(timeOfCells({ start: at(12), end: at(17) }, shifts)).toEqual({
      start: at(13),
      end: at(18),
    });
  });
});
