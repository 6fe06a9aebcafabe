import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { DataService } from '../data/data.service';
import { ApiProblem } from '../data/http/api-problem';
import { type Changes, EVERYTHING } from '../data/live/changes';
import { PagedQuery } from '../data/live/paged-query';
import { SessionService } from '../session/session.service';
import { Toasts } from '../ui/toasts';
import { UndoService } from './undo.service';

// The browser tests run this service against the real server. These are about its order of calls.
describe('UndoService', () => {
  let entries, calls, refused, toasts, undo: UndoService;

  beforeEach(async () => {
    entries = ['c', 'b', 'a'].map((id) => ({ id, label: id, undone: false, skipped: false }));
    calls = [];
    refused = undefined;
    toasts = jasmine.createSpyObj(['tell', 'warn', 'dismiss']);
    const changes = new Subject<Changes>();
    const history = {
      page: async () =>
        structuredClone({
          items: entries,
          nextUndo: entries.find((entry) => !entry.undone) ?? null,
          nextRedo: entries.findLast((entry) => entry.undone) ?? null,
        }),
      reverse: async (direction, id) => {
        calls.push(`${direction} ${id}`);
        if (id === refused) throw new ApiProblem('changed-since', 'It has moved.');
        const entry = Object.assign(
          entries.find((other) => other.id === id),
          { undone: direction === 'undo' },
        );
        changes.next(EVERYTHING);
        return { ...entry, kept: 0 };
      },
    };
    TestBed.configureTestingModule({
      providers: [
        {
          provide: DataService,
          useValue: { history, watchPages: (options) => new PagedQuery(changes, options) },
        },
        {
          provide: SessionService,
          useValue: { account: signal({ id: 'me' }), accountId: signal('me') },
        },
        { provide: Toasts, useValue: toasts },
      ],
    });
    undo = TestBed.inject(UndoService);
    TestBed.tick();
    await undo.query.settled();
  });

  it('takes quick presses one at a time, and stops at the start', async () => {
    await Promise.all([undo.undo(), undo.undo(), undo.undo(), undo.undo()]);
    expect(calls).toEqual(['undo c', 'undo b', 'undo a']);
    expect([undo.canUndo(), undo.canRedo(), undo.position()]).toEqual([false, true, 3]);
  });

  it('goes back newest first, and forward oldest first', async () => {
    await undo.goTo(null);
    await undo.goTo(entries[1]);
    expect(calls).toEqual(['undo c', 'undo b', 'undo a', 'redo a', 'redo b']);
    expect(undo.position()).toBe(1);
  });

  it('stops at a refusal, and says why', async () => {
    refused = 'b';
    await undo.goTo(null);
    expect(calls).toEqual(['undo c', 'undo b']);
    expect(toasts.warn.calls.mostRecent().args[0]).toBe('That cannot be undone. It has moved.');
  });

  it('offers to undo the write that it announced, even after another', async () => {
    undo.announce({ value: null, entryId: 'b' }, 'Moved.');
    await toasts.tell.calls.mostRecent().args[1].run();
    expect(calls).toEqual(['undo b']);
  });
});
