import { inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { type Box, markOf } from '../../calendar/box';
import { type DiaryItem, isAppointment, isBlock } from '../../data/diary';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';
import { dialogWith, wideDialogWith } from '../../ui/dialog-frame';
import { lookOf } from '../../ui/status-looks';
import { Viewport } from '../../ui/viewport';
import { BlockDialog } from '../blocks/block-dialog';
import { HeldSlotDialog } from '../waitlist/held-slot-dialog';
import { AppointmentDialog } from './appointment-dialog';
import { FreeSlotDialog } from './free-slot-dialog';

/** How staff calendars draw a slot or an appointment. */
export function boxOf(item: DiaryItem, clinic: Pick<ClinicService, 'visitType'>): Box<DiaryItem> {
  const { id, start, end, status, resourceId } = item;
  const { word, tone } = lookOf(status);
  const when = `${words().day(start)}, ${words().times(item)}`;
  const box = { id, start, end, tone, item, rowId: resourceId, mark: markOf(status) };
  if (isBlock(item)) {
    const { title } = item.block;
    return { ...box, title, detail: word, label: `${title}, ${word}, ${when}` };
  }
  if (!isAppointment(item)) {
    const deleteLabel = status === 'free' ? $localize`Delete the slot on ${when}:time:` : undefined;
    return {
      ...box,
      title: word,
      detail: words().time(start),
      label: `${word}, ${when}`,
      deleteLabel,
    };
  }
  const { patientName, checklist = [], chain, address, done } = item;
  const type = clinic.visitType(item.visitTypeId);
  const progress =
    checklist.length > 0
      ? `${checklist.filter((one) => one.done).length}/${checklist.length}`
      : undefined;
  const step =
    chain &&
    $localize`${chain.name || $localize`Series`}:plan:, ${chain.step}:step: of ${chain.steps}:steps:`;
  return {
    ...box,
    ...(done && { tone: 'closed' }),
    color: type?.color ?? (chain?.kind === 'plan' ? chain.color : undefined),
    title: patientName,
    progress,
    detail: words().time(start),
    label: [
      patientName,
      word,
      when,
      type?.name,
      address && $localize`at home`,
      step,
      progress && $localize`${progress}:progress: ticked`,
      done && $localize`done`,
    ]
      .filter(Boolean)
      .join(', '),
  };
}

export function injectOpenItem(): (item: DiaryItem) => void {
  const dialog = inject(MatDialog);
  const viewport = inject(Viewport);
  return (item) => {
    if (isBlock(item)) dialog.open(BlockDialog, wideDialogWith(item.block));
    else if (isAppointment(item)) dialog.open(AppointmentDialog, dialogWith(item));
    else if (item.status === 'held') dialog.open(HeldSlotDialog, dialogWith(item));
    // On a phone, a keyboard that opened at once would cover half the dialog.
    else dialog.open(FreeSlotDialog, dialogWith(item, viewport.isPhone() ? undefined : 'input'));
  };
}
