import { inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../contract/schemas/appointments';
import { addMinutes, localTime } from '../../contract/wall-clock';
import type { Extended } from '../calendar/timeline';
import { CareApi } from '../data/areas/care-api';
import { DataService } from '../data/data.service';
import { type DiaryItem, isAppointment, isSlot } from '../data/diary';
import { RuleCheck } from '../features/appointments/rule-check';
import { openHomeVisit, openNextStop } from '../features/care/home-visit-dialog';
import { isLastStep } from '../features/care/rounds-and-plans';
import { openNextStep } from '../features/care/step-dialog';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import { Toasts } from '../ui/toasts';
import { UndoService } from '../undo/undo.service';
import { snapped } from '../features/diary/drop';

/**
 * Adds a step to a plan or a stop to a round, from the handle on its last box. `place` is missing
 * if the handle was pressed and not dragged.
 */
export function injectExtend(): (drop: Extended<DiaryItem>, diary: DiaryItem[]) => void {
  const [data, clinic, undo, toasts, dialog, rules] = [
    inject(DataService),
    inject(ClinicService),
    inject(UndoService),
    inject(Toasts),
    inject(MatDialog),
    inject(RuleCheck),
  ];

  const addStep = (
    last: Appointment,
    planId: string,
    { rowId, time }: NonNullable<Extended<DiaryItem>['place']>,
    diary: DiaryItem[],
  ): void => {
    const slot = diary.find(
      (item) =>
        isSlot(item) &&
        item.resourceId === rowId &&
        localTime(item.start) <= time &&
        time < localTime(item.end),
    );
    const [type, another] = clinic.typesOf([rowId]);
    const only = another ? undefined : type;
    const start = slot ? localTime(slot.start) : snapped(time);
    if (!type && clinic.homeTypesOf(rowId).length > 0) {
      return openHomeVisit(dialog, {
        resourceId: rowId,
        start,
        plan: { id: planId, patientId: last.patientId },
      });
    }
    const end =
      slot && !only
        ? slot.end
        : addMinutes(start, only?.minutes ?? clinic.resource(rowId)?.slotMinutes ?? 0);
    const message = $localize`Step added: ${last.patientName}:patient:, ${words().shortMoment(start)}:time:`;
    const step = { resourceId: rowId, start, end, visitTypeId: only?.id };
    const write = rules.allows([step], $localize`Book anyway`).then(async (isAllowed) => {
      if (isAllowed) undo.announce(await data.area(CareApi).addStep(planId, step), message);
    });
    void toasts.warnIfRefused(write);
  };

  return ({ item, place }, diary) => {
    if (!isAppointment(item)) return;
    // A home visit can end both a round and a plan. Its one handle adds a stop, unless it is
    // dragged to another row.
    const isOwnRow = (place?.rowId ?? item.resourceId) === item.resourceId;
    if (!item.chain || !isLastStep(item) || (item.address && isOwnRow))
      openNextStop(dialog, item, place && snapped(place.time));
    else if (place) addStep(item, item.chain.id, place, diary);
    else
      openNextStep(dialog, { planId: item.chain.id, patientId: item.patientId, after: item.end });
  };
}
