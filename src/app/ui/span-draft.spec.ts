import { SpanDraft } from './span-draft';

describe('SpanDraft', () => {
  const draft = () =>
    new SpanDraft({ start: '2027-06-07T09:00:00+02:00', end: '2027-06-07T09:45:00+02:00' });

  it('keeps its length when the start changes, across an empty field and across midnight', () => {
    const span = draft();
    span.setStart('');
    span.setStart('23:30');
    expect(span.read()).toEqual({ start: '2027-06-07T23:30:00', end: '2027-06-08T00:15:00' });
  });

  it('does not take a slip for a visit that lasts until tomorrow', () => {
    const span = draft();
    span.end.set('08:45');
    expect(span.read().end).toBe('2027-06-07T08:45:00');
  });

  it('names a field that is empty', () => {
    const span = draft();
    span.date.set('');
    expect(() => span.read()).toThrowMatching((problem) => 'date' in problem.errors);
  });
});
