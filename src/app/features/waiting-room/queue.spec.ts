import { queueOf } from './queue';

describe('The waiting room at 10:00', () => {
  const at = (clock) => `2027-03-01T${clock}:00+01:00`;
  const visit = (start, more = {}) => ({
    ...{ id: start, start: at(start), status: 'confirmed', mode: 'in-person', address: '' },
    ...{ arrivedAt: null, calledAt: null, ...more },
  });
  const here = (start, arrived, more = {}) =>
    visit(start, { status: 'arrived', arrivedAt: at(arrived), ...more });
  const told = (visits, list) =>
    queueOf(visits, Date.parse(at('10:00')))[list].map(({ visit, note, warning }) =>
      [visit.id, note, warning].filter(Boolean).join(', '),
    );

  it('lists who waits by their appointment, and says whose delay it is', () => {
    const visits = [here('10:10', '09:30'), here('09:40', '09:52'), here('09:50', '09:45')];
    expect(told(visits, 'waiting')).toEqual([
      '09:40, Here for 8 min, came 12 min late',
      '09:50, Here for 15 min, 10 min past their time',
      '10:10, Here for 30 min',
    ]);
  });

  it('says if their clinician is away now', () => {
    const visits = ['ill', 'back'].map((resourceId) => here('09:40', '09:35', { resourceId }));
    const blocks = [
      { resourceId: 'ill', title: 'Absent', start: at('09:55'), end: at('18:00') },
      { resourceId: 'back', title: 'Meeting', start: at('09:00'), end: at('10:00') },
    ];
    const { waiting } = queueOf(visits as never, Date.parse(at('10:00')), blocks as never);
    expect(waiting.map(({ absence }) => absence)).toEqual(['Absent', undefined]);
  });

  it('no longer counts someone who has been called in', () => {
    const visits = [here('09:50', '09:45', { calledAt: at('09:56') })];
    expect([told(visits, 'waiting'), told(visits, 'called')]).toEqual([
      [],
      ['09:50, In for 4 min'],
    ]);
  });

  it('expects only confirmed visits at the clinic, from an hour ago to twenty minutes ahead', () => {
    const visits = [
      ...['08:59', '09:00', '09:59', '10:00', '10:20', '10:21'].map((start) => visit(start)),
      ...[
        { mode: 'phone' },
        { address: '1 Lane' },
        { status: 'waiting' },
        { status: 'no-show' },
      ].map((more) => visit('09:30', more)),
    ];
    expect([told(visits, 'late'), told(visits, 'due')]).toEqual([
      ['09:00, 60 min late', '09:59, 1 min late'],
      ['10:00', '10:20'],
    ]);
  });
});
