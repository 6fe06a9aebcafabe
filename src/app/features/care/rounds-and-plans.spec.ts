import { withArrows } from './rounds-and-plans';

describe('The arrows of a timeline', () => {
  const box = (id, start, more = {}) => {
    const item = {
      id,
      start,
      patientId: id,
      patientName: id,
      resourceId: 'one',
      address: 'Lane',
      chain: null,
      ...more,
    };
    return { id, item } as never;
  };
  const pairs = (boxes) => withArrows(boxes).arrows.map(({ fromId, toId }) => fromId + toId);

  it('join the home visits of one calendar and day in order of time, with a handle on the last', () => {
    const boxes = [
      box('c', '2027-03-08T11:00'),
      box('a', '2027-03-08T09:00'),
      box('x', '2027-03-08T09:45', { address: '' }),
      box('b', '2027-03-08T10:00'),
      box('d', '2027-03-09T09:00'),
      box('e', '2027-03-08T10:30', { resourceId: 'two' }),
    ];
    expect(pairs(boxes)).toEqual(['ab', 'bc']);
    expect(pairs(boxes.toSpliced(3, 1))).toEqual(['ac']);
    expect(
      withArrows(boxes)
        .boxes.filter(({ handleLabel }) => handleLabel)
        .map(({ id }) => id),
    ).toEqual(['c', 'd', 'e']);
  });
});
