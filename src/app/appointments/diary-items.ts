import { inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { dayInWords, timeInWords, timesInWords } from '../../contract/wording';
import { type Box, markOf } from '../calendar/box';
import { type DiaryItem, isAppointment } from '../data/diary';
import { dialogWith } from '../ui/dialog-frame';
import { lookOf } from '../ui/status-looks';
import { Viewport } from '../ui/viewport';
import { AppointmentDialog } from './appointment-dialog';
import { FreeSlotDialog } from './free-slot-dialog';

/** How staff calendars draw a slot or an appointment. */
export function boxOf(item: DiaryItem): Box<DiaryItem> {
  const { id, start, end, status, resourceId } = item;
  const { word, tone } = lookOf(status);
  const when = `${dayInWords(start)}, ${timesInWords(item)}`;
  const box = { id, start, end, tone, item, rowId: resourceId, mark: markOf(status) };
  return isAppointment(item)
    ? {
        ...box,
        title: item.patientName,
        detail: timeInWords(start),
        label: `${item.patientName}, ${word}, ${when}`,
      }
    : {
        ...box,
        title: word,
        detail: timeInWords(start),
        label: `${word}, ${when}`,
        deleteLabel: $localize`Delete the slot on ${when}:time:`,
      };
}

export function injectOpenItem(): (item: DiaryItem) => void {
  const dialog = inject(MatDialog);
  const viewport = inject(Viewport);
  return (item) => {
    if (isAppointment(item)) dialog.open(AppointmentDialog, dialogWith(item));
    // On a phone, a keyboard that opened at once would cover half the dialog.
    else dialog.open(FreeSlotDialog, dialogWith(item, viewport.isPhone() ? undefined : 'input'));
  };
}
