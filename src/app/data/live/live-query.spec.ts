import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { ApiProblem } from '../http/api-problem';
import { type Changes, touchesCalendar } from './changes';
import { LiveQuery } from './live-query';

describe('LiveQuery', () => {
  let changes, view, loads, query;
  const hint = (resourceId, from, to) =>
    changes.next({ calendars: [{ resourceId, from, to }], clinic: false, history: false });
  const elapse = async () => {
    for (let round = 0; round < 10; round++) {
      jasmine.clock().tick(20);
      await Promise.resolve().then().then();
    }
  };
  const answer = async (index, value) => {
    loads[index].resolve(value);
    await elapse();
  };

  beforeEach(async () => {
    jasmine.clock().install();
    changes = new Subject<Changes>();
    view = signal({ resourceId: 'a', from: '2027-06-07', to: '2027-06-14' });
    loads = [];
    const load = () => new Promise((resolve, reject) => loads.push({ resolve, reject }));
    query = TestBed.runInInjectionContext(
      () => new LiveQuery(changes, { params: view, load, isAffectedBy: touchesCalendar }),
    );
    TestBed.tick();
    await answer(0, ['first']);
  });
  afterEach(() => jasmine.clock().uninstall());

  it('ignores changes to other calendars and other days', async () => {
    hint('b', '2027-06-08', '2027-06-09');
    hint('a', '2027-06-14', '2027-06-15');
    hint('a', '2027-06-06', '2027-06-07');
    await elapse();
    expect(loads).toHaveSize(1);
  });

  it('answers a burst of changes with one fetch, and one more for a change during it', async () => {
    for (let count = 0; count < 5; count++) hint('a', '2027-06-08', '2027-06-09');
    await elapse();
    hint('a', '2027-06-08', '2027-06-09');
    await elapse();
    expect([loads.length, query.value()]).toEqual([2, ['first']]);
    await answer(1, ['second']);
    await answer(2, ['third']);
    expect([loads.length, query.value()]).toEqual([3, ['third']]);
  });

  it('never shows an answer to earlier params', async () => {
    for (const resourceId of ['b', 'c']) {
      view.set({ resourceId });
      TestBed.tick();
    }
    expect([query.value(), query.loading()]).toEqual([undefined, true]);
    await answer(2, ['c']);
    await answer(1, ['b']);
    expect(query.value()).toEqual(['c']);
  });

  it('keeps its value beside the error when a refresh fails', async () => {
    void query.reload();
    await elapse();
    loads[1].reject(ApiProblem.unreachable());
    await elapse();
    expect([query.value(), query.error().code]).toEqual([['first'], 'unreachable']);
  });

  it('shows a guess at once, and takes it back when the server disagrees', async () => {
    void query.showUntil(Promise.reject(new Error('Refused')), (items) => [...items, 'guess']);
    await elapse();
    expect(query.value()).toEqual(['first', 'guess']);
    await answer(1, ['first']);
    expect(query.value()).toEqual(['first']);
  });
});
