import { inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Resource } from '../../contract/schemas/resources';
import type { Slot } from '../../contract/schemas/slots';
import { type DateRange, type LocalTime, overlaps, type Range } from '../../contract/wall-clock';
import { wallRange } from '../calendar/daypilot-data';
import type { RowRange } from '../calendar/timeline';
import { SlotsApi } from '../data/areas/slots-api';
import { DataService } from '../data/data.service';
import { type DiaryItem, isSlot } from '../data/diary';
import { SiteChoice } from '../features/sites/site-filter';
import { openExtraShift } from '../features/slots/extra-shift-dialog';
import { openRules } from '../features/slots/rules-dialog';
import { SlotActions } from '../features/slots/slot-actions';
import { shiftsDuring } from '../features/slots/working-time';
import { ClinicService } from '../session/clinic.service';
import { exactTimeIn } from '../session/zones';
import { Toasts } from '../ui/toasts';
import type { Zoom } from './rota';
import { timeOfCells } from './shift-cells';

export type DragAction = 'fill' | 'clear' | 'rules';

interface Shown {
  zoom: Zoom;
  range: DateRange;
  diary: DiaryItem[];
}

/** What a drag over a row of the timeline does to its slots. */
export function injectRowDrag(): (action: DragAction, drag: RowRange, shown: Shown) => void {
  const [data, clinic, slots, site, toasts, dialog] = [
    inject(DataService),
    inject(ClinicService),
    inject(SlotActions),
    inject(SiteChoice),
    inject(Toasts),
    inject(MatDialog),
  ];

  const exactly = ({ start, end }: Range<LocalTime>): DateRange => ({
    from: exactTimeIn(clinic.timeZone(), start),
    to: exactTimeIn(clinic.timeZone(), end),
  });

  /** A drag must not change what the filter keeps out of sight. */
  const refusesHidden = (touched: Slot[]): boolean => {
    const isHidden = touched.some(({ siteId }) => siteId !== (site.siteId() ?? siteId));
    if (isHidden)
      toasts.tell($localize`That time has slots at another site. Show all sites to change them.`);
    return isHidden;
  };

  const changeRules = async ({ id }: Resource, span: Range<LocalTime>): Promise<void> => {
    const touched = await data.area(SlotsApi).list({ resourceId: id, ...exactly(span) });
    const [first, ...rest] = touched;
    if (!first) toasts.tell($localize`There are no slots in that time.`);
    else if (!refusesHidden(touched)) openRules(dialog, { slots: [first, ...rest] });
  };

  return (action, { rowId, exact, ...cells }, { zoom, range, diary }) => {
    const resource = clinic.resource(rowId);
    if (!resource) return;
    const shifts = shiftsDuring(resource, range);
    const span = zoom === 'hours' ? cells : timeOfCells(cells, shifts);
    if (span.start >= span.end) return toasts.tell($localize`No shift starts in that time.`);
    const slotRange = { resourceIds: [rowId], ...exactly(span) };

    if (action === 'rules') {
      const isExact = zoom === 'hours' && exact.start < exact.end;
      void toasts.warnIfRefused(changeRules(resource, isExact ? exact : span));
    } else if (action === 'clear') {
      const touched = diary
        .filter(isSlot)
        .filter((slot) => slot.resourceId === rowId && overlaps(wallRange(slot), span));
      if (!refusesHidden(touched)) void toasts.warnIfRefused(slots.clear(slotRange));
    } else if (zoom === 'hours' && isClosed(exact, span, shifts)) {
      openExtraShift(dialog, { resources: [resource], ...closedPartOf(span, shifts) });
    } else {
      void toasts.warnIfRefused(slots.generate(slotRange));
    }
  };
}

/** A cell may be only partly worked, so a click counts where it fell. */
function isClosed(
  exact: Range<LocalTime>,
  cells: Range<LocalTime>,
  shifts: Range<LocalTime>[],
): boolean {
  const isClick = exact.start >= exact.end;
  return isClick
    ? !shifts.some(({ start, end }) => start <= exact.start && exact.start < end)
    : !shifts.some((shift) => overlaps(shift, cells));
}

function closedPartOf(
  { start, end }: Range<LocalTime>,
  shifts: Range<LocalTime>[],
): Range<LocalTime> {
  const from = shifts.find((shift) => shift.start <= start && start < shift.end)?.end ?? start;
  return {
    start: from,
    end: shifts.find((shift) => from < shift.start && shift.start < end)?.start ?? end,
  };
}
