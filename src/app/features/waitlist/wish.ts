import { signal } from '@angular/core';
import type { NewWaitlistEntry, WaitlistEntry } from '../../../contract/schemas/waitlist';
import {
  addDays,
  addMinutes,
  dateOf,
  isLocalDate,
  type LocalDate,
} from '../../../contract/wall-clock';
import { ApiProblem } from '../../data/http/api-problem';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';

const USUAL_DAYS = 14;

/** A waitlist entry's doctor, days and times, as they are being typed. */
export class WishDraft {
  /** The id of a resource or a department, or nothing for any doctor. */
  readonly withWhom = signal('');
  readonly visitTypeId = signal<string | undefined>(undefined);
  readonly firstDay = signal('');
  readonly lastDay = signal('');
  readonly timeFrom = signal('');
  readonly timeTo = signal('');

  constructor(private readonly clinic: ClinicService) {
    this.startOn(clinic.today());
  }

  startOn(day: LocalDate): void {
    this.firstDay.set(day);
    this.lastDay.set(addDays(day, USUAL_DAYS - 1));
  }

  who(): Pick<NewWaitlistEntry, 'resourceId' | 'departmentId'> {
    const id = this.withWhom() || undefined;
    return this.clinic.resource(id) ? { resourceId: id } : { departmentId: id };
  }

  times(): Pick<NewWaitlistEntry, 'timeFrom' | 'timeTo'> {
    return { timeFrom: this.timeFrom() || undefined, timeTo: this.timeTo() || undefined };
  }

  /** Throws a problem that names the field, if one is wrong. */
  read(): Omit<NewWaitlistEntry, 'patientId'> & { from: LocalDate; to: LocalDate } {
    const [from, last] = [this.firstDay(), this.lastDay()];
    if (!isLocalDate(from))
      throw ApiProblem.inFields({ from: $localize`Enter the first day that would do.` });
    if (!isLocalDate(last) || last < from) {
      throw ApiProblem.inFields({ to: $localize`Enter a last day that is not before the first.` });
    }
    return {
      ...this.who(),
      ...this.times(),
      visitTypeId: this.visitTypeId(),
      from,
      to: addDays(last, 1),
    };
  }
}

/** The doctor, days and times of a waitlist entry, in words. */
export function describeWish(entry: WaitlistEntry, clinic: ClinicService): string {
  const { resourceId, departmentId, visitTypeId, appointmentId, from, to, timeFrom, timeTo } =
    entry;
  const { doctor, dayAndMonth, time } = words();
  const at = (clock: string): string => time(`${dateOf(from)}T${clock}:00`);
  const days = [...new Set([from, addMinutes(to, -1)].map(dayAndMonth))].join(' – ');
  const department = clinic.departments().find(({ id }) => id === departmentId);
  return [
    (clinic.resource(resourceId) ?? department)?.name ?? $localize`Any ${doctor}:doctor:`,
    clinic.visitType(visitTypeId)?.name,
    appointmentId ? $localize`earlier than ${words().shortMoment(to)}:time:` : days,
    timeFrom && $localize`from ${at(timeFrom)}:time:`,
    timeTo && $localize`before ${at(timeTo)}:time:`,
  ]
    .filter(Boolean)
    .join(' · ');
}
