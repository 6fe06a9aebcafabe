import fc from 'fast-check';
import { rulesOfShift } from '../../contract/shifts';
import { addMinutes, overlaps } from '../../contract/wall-clock';
import { hoursFor } from '../calendar/hours';
import { freeBoxes, type Names } from './week-boxes';

function slot(minute, length, resourceId) {
  const start = addMinutes('2027-06-07', minute);
  return {
    id: `${resourceId}-${minute}`,
    resourceId,
    start,
    end: addMinutes(start, length),
    status: 'free' as const,
    version: 1,
    ...rulesOfShift({}),
    placesLeft: 1,
    opensAt: null,
  };
}

const NAMES: Names = {
  calendarOf: ({ resourceId }) => ({
    name: resourceId,
    title: resourceId === 'Nina' ? 'Nurse' : '',
    kind: resourceId === 'Lab' ? 'facility' : 'doctor',
  }),
  siteOf: () => undefined,
};

describe('The patient’s week', () => {
  it('offers every slot once, in boxes that never overlap', () => {
    const spans = fc.array(fc.tuple(fc.nat(60), fc.integer({ min: 1, max: 24 })), {
      maxLength: 40,
    });
    fc.assert(
      fc.property(spans, (list) => {
        const slots = list
          .sort(([a], [b]) => a - b)
          .map(([start, length], index) => slot(480 + start * 5, length * 5, `dr${index}`));
        const boxes = freeBoxes(slots, NAMES);
        expect(boxes.flatMap((box) => box.item)).toEqual(slots);
        expect(boxes.filter((a) => boxes.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
      }),
      { seed: 20270607 },
    );
  });

  it('calls neither a nurse nor a facility a doctor', () => {
    const detailOf = (...ids: string[]) =>
      freeBoxes(
        ids.map((id) => slot(540, 30, id)),
        NAMES,
      )[0]?.detail;
    expect([
      detailOf('Nina'),
      detailOf('A', 'B'),
      detailOf('A', 'Nina'),
      detailOf('A', 'Lab'),
    ]).toEqual(['Nina, Nurse', '2 doctors', '2 clinicians', '2 choices']);
  });

  it('widens its hours for an early slot, and to the whole day for one over midnight', () => {
    expect(hoursFor([slot(7.5 * 60, 30, 'dr')], { start: 9, end: 17 })).toEqual({
      start: 7,
      end: 17,
    });
    expect(hoursFor([slot(23.5 * 60, 60, 'dr')], { start: 9, end: 17 })).toEqual({
      start: 0,
      end: 24,
    });
  });
});
