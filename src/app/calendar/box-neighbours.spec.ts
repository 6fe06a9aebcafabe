import { neighbourOf } from './box-neighbours';

describe('The arrow keys on a calendar of columns', () => {
  const boxes = ['a 09:20', 'a 09:00', 'a 09:10', 'c 08:00', 'c 09:25', 'c 14:00'].map((id) => ({
    id,
    rowId: id[0],
    start: `2027-03-01T${id.slice(2)}:00`,
  }));
  const after = (id, key) => {
    const from = boxes.find((box) => box.id === id);
    if (!from) throw new Error(`There is no box ${id}.`);
    return neighbourOf(from, key, boxes, ['a', 'b', 'c'])?.id;
  };

  it('go through a column by time, and stay at its ends', () => {
    expect([
      after('a 09:00', 'ArrowDown'),
      after('a 09:20', 'ArrowUp'),
      after('a 09:20', 'ArrowDown'),
      after('c 09:25', 'Home'),
      after('c 09:25', 'End'),
    ]).toEqual(['a 09:10', 'a 09:10', 'a 09:20', 'c 08:00', 'c 14:00']);
  });

  it('go sideways to the nearest time, past an empty column', () => {
    expect([
      after('a 09:00', 'ArrowRight'),
      after('c 14:00', 'ArrowLeft'),
      after('a 09:10', 'ArrowLeft'),
    ]).toEqual(['c 09:25', 'a 09:20', 'a 09:10']);
  });

  it('leave other keys alone', () => {
    expect(after('a 09:00', 'Tab')).toBeUndefined();
  });
});
