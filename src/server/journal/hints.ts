import type { ChangeHint } from '../../contract/live.js';
import { addDays } from '../../contract/wall-clock.js';
import type { Span } from '../platform/database/tables.js';
import { EVERY_CALENDAR } from '../platform/live/change-feed.js';
import type { Actor } from '../platform/scope/context.js';
import { tableNamed } from './catalog.js';
import { alters } from './changes.js';
import type { Reload } from './define-table.js';
import type { Write } from './write.js';

/** What the open pages have to load again after a write. */
export function hintOf({
  catalog,
  changes,
  touched,
  time,
}: Write<Actor | null>): Omit<ChangeHint, 'history'> {
  const reloads = new Set<Reload>();
  const spans = new Map<string | null, Span>();
  const note = (resourceId: string | null, span: Span): void => {
    const { start, end } = spans.get(resourceId) ?? span;
    spans.set(resourceId, { start: Math.min(start, span.start), end: Math.max(end, span.end) });
  };
  for (const span of touched) note(span.resourceId, span);
  for (const change of changes) {
    const table = tableNamed(catalog, change.table);
    for (const row of [change.before, change.after]) {
      if (!row) continue;
      const reload = table.reloads(row);
      // An unchanged row needs no reload, except clinic data: resetting two-step sign-in alters the staff list.
      if (!alters(change) && reload !== 'clinic') continue;
      reloads.add(reload);
      if (!('start' in row)) continue;
      for (const id of [row.resourceId, ...(table.furtherCalendars?.(row) ?? [])]) note(id, row);
    }
  }
  return {
    clinic: reloads.has('clinic'),
    patients: reloads.has('directory'),
    calendars: reloads.has('every-calendar')
      ? [EVERY_CALENDAR]
      : [...spans].map(([resourceId, { start, end }]) => ({
          resourceId,
          from: time.dateAt(start),
          to: addDays(time.dateAt(end - 1), 1),
        })),
  };
}
