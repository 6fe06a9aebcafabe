import { computed, effect, inject, signal } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { isOpen } from '../../../contract/status';
import {
  addMinutes,
  type DateRange,
  type LocalTime,
  localTime,
  MINUTE,
} from '../../../contract/wall-clock';
import type { Dropped } from '../../calendar/box';
import type { Place } from '../../data/areas/appointments-api';
import { DataService } from '../../data/data.service';
import { type DiaryItem, withMoved } from '../../data/diary';
import type { LiveQuery } from '../../data/live/live-query';
import { AppointmentActions } from '../../features/appointments/appointment-actions';
import { meaningOfDrop } from '../../features/diary/drop';
import { injectMoveItem } from '../../features/diary/move-item';
import { ClinicService } from '../../session/clinic.service';
import { Toasts } from '../../ui/toasts';

/** DayPilot has snapped a drop to its cells already. */
const NO_SNAPPING = 1;

/**
 * Moves visits on the diary. A mouse drags one. A keyboard or a finger lifts it and then chooses its
 * new time, which may be on another day. Make it in an injection context.
 */
export class DeskMoves {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly actions = inject(AppointmentActions);
  private readonly toasts = inject(Toasts);
  private readonly moveItem = injectMoveItem();

  private readonly asLifted = signal<Appointment | undefined>(undefined);
  private readonly current = this.data.watch({
    params: () => this.asLifted()?.id,
    load: (id) => this.data.appointments.get(id),
    isAffectedBy: () => true,
  });
  /** It stays lifted after a refusal, so that another time can be tried. */
  readonly lifted = computed(() => this.asLifted() && (this.current.value() ?? this.asLifted()));

  constructor(private readonly diary: LiveQuery<DateRange, DiaryItem[]>) {
    effect(() => {
      const [then, now] = [this.asLifted(), this.lifted()];
      if (!then || !now) return;
      const hasMoved = now.start !== then.start || now.resourceId !== then.resourceId;
      if (hasMoved || !isOpen(now.status)) this.putBack();
    });
  }

  lift(visit: Appointment): void {
    this.asLifted.set(visit);
  }

  putBack(): void {
    this.asLifted.set(undefined);
  }

  putDown({ resourceId, start }: { resourceId: string; start: LocalTime }): void {
    const visit = this.lifted();
    if (!visit) return;
    if (resourceId === visit.resourceId && localTime(start) === localTime(visit.start))
      return this.putBack();
    const minutes = (Date.parse(visit.end) - Date.parse(visit.start)) / MINUTE;
    this.move(visit, { resourceId, start: localTime(start), end: addMinutes(start, minutes) });
  }

  drop(dropped: Dropped<DiaryItem>): void {
    const meaning = meaningOfDrop(dropped, this.diary.value() ?? [], this.clinic, NO_SNAPPING);
    if (meaning.kind === 'move') this.move(dropped.item, meaning.place);
    else if (meaning.kind === 'mistake') this.toasts.tell(meaning.advice);
    else if (meaning.kind === 'swap')
      void this.toasts.warnIfRefused(
        this.actions.swap(meaning.visit, meaning.oldId, meaning.newId),
      );
  }

  move(item: DiaryItem, to: Place): void {
    void this.diary.showUntil(this.moveItem(item, to), withMoved(item, to));
  }
}
