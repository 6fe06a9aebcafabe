import { partsOf } from './day-layout';

describe('A block in the diary', () => {
  const span = (text) => {
    const [start, end] = text.split('-').map((clock) => `2027-03-01T${clock}:00`);
    return { start, end };
  };
  const drawn = (block, ...visits) => partsOf(span(block), visits.map(span), span('08:00-18:00'));

  it('is cut to the hours on show', () => {
    expect([drawn('00:00-23:59'), drawn('19:00-20:00')]).toEqual([[span('08:00-18:00')], []]);
  });

  it('goes around the visits that it falls on, in whatever order and however they overlap', () => {
    expect(
      drawn('09:00-12:00', '10:05-10:15', '08:50-09:10', '10:00-10:30', '13:00-13:10'),
    ).toEqual([span('09:10-10:00'), span('10:30-12:00')]);
    expect(drawn('09:00-09:20', '09:00-09:10', '09:10-09:30')).toEqual([]);
  });
});
