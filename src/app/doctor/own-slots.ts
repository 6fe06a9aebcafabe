import { inject, type Signal } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Resource } from '../../contract/schemas/resources';
import type { NewSlot } from '../../contract/schemas/slots';
import {
  addMinutes,
  dateOf,
  type DateRange,
  daysFrom,
  type LocalTime,
  minutesBetween,
  overlaps,
  type Range,
} from '../../contract/wall-clock';
import { SiteChoice } from '../features/sites/site-filter';
import { openExtraShift } from '../features/slots/extra-shift-dialog';
import { SlotActions } from '../features/slots/slot-actions';
import { shiftAt, shiftsDuring } from '../features/slots/working-time';
import { dialogWith } from '../ui/dialog-frame';
import { Toasts } from '../ui/toasts';
import { AddSlotDialog } from './add-slot-dialog';

/** The ways in which a doctor adds slots to their calendar. Make it in an injection context. */
export class OwnSlots {
  private readonly slots = inject(SlotActions);
  private readonly site = inject(SiteChoice);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  constructor(private readonly resource: Signal<Resource | undefined>) {}

  /** A click stands for a slot of the usual length. On closed time it may be a slip, so it only suggests one. */
  addAt(start: LocalTime): void {
    const resource = this.resource();
    if (!resource) return;
    if (shiftAt(resource, start))
      void this.toasts.warnIfRefused(this.slots.add(this.usualSlotAt(resource, start)));
    else this.openAddSlot(start);
  }

  /** A drag outside the usual hours, with room for several slots, is an extra shift. */
  addSelected(span: Range<LocalTime>): void {
    const resource = this.resource();
    if (!resource) return;
    const isOutside = !shiftsDuring(resource, daysFrom(dateOf(span.start), 1)).some((shift) =>
      overlaps(shift, span),
    );
    if (isOutside && minutesBetween(span.start, span.end) >= 2 * resource.slotMinutes)
      openExtraShift(this.dialog, { resources: [resource], ...span });
    else
      void this.toasts.warnIfRefused(
        this.slots.add({ ...this.usualSlotAt(resource, span.start), ...span }),
      );
  }

  openAddSlot(start: LocalTime): void {
    const resource = this.resource();
    if (resource) this.dialog.open(AddSlotDialog, dialogWith(this.usualSlotAt(resource, start)));
  }

  fill(days: DateRange): void {
    const resource = this.resource();
    if (resource)
      void this.toasts.warnIfRefused(this.slots.generate({ resourceIds: [resource.id], ...days }));
  }

  /** Outside a shift it goes to the site on show, where it will be seen. */
  private usualSlotAt(resource: Resource, start: LocalTime): NewSlot {
    const shift = shiftAt(resource, start)?.shift;
    return {
      resourceId: resource.id,
      start,
      end: addMinutes(start, shift?.slotMinutes ?? resource.slotMinutes),
      siteId: shift ? undefined : (this.site.siteId() ?? undefined),
    };
  }
}
