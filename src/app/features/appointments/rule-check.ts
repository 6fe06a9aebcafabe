import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Slot } from '../../../contract/schemas/slots';
import { localTime, overlaps, type Range } from '../../../contract/wall-clock';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import { problemOf } from '../../data/http/api-problem';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { askToGoOn } from './question-dialog';

export interface WantedTime extends Range<string> {
  resourceId: string;
  visitTypeId?: string | null;
  /** The appointment that would move there. The slots that it has already need no warning. */
  moving?: Appointment;
}

const MOST_WARNINGS = 5;

/** Slot rules bind only patients, so the server lets staff pass over them. This warns them first. */
@Injectable({ providedIn: 'root' })
export class RuleCheck {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly dialog = inject(MatDialog);
  /** So that a refused booking that is sent again, such as to squeeze it in, does not ask again. */
  private accepted = '';

  /** The rules of a slot that a visit of this type would pass over, a sentence each. */
  brokenRules(slot: Slot, visitTypeId: string | null | undefined): string[] {
    const { visitTypeIds, online, opensAt } = slot;
    const sentences = [];
    if (visitTypeIds && !visitTypeIds.includes(visitTypeId ?? '')) {
      const types = visitTypeIds.flatMap((id) => this.clinic.visitType(id)?.name ?? []).join(', ');
      sentences.push($localize`It is only for ${types}:types:.`);
    }
    if (online && opensAt && !this.clinic.hasPassed(opensAt))
      sentences.push($localize`It is kept until ${words().moment(opensAt)}:time:.`);
    return sentences;
  }

  async warningsFor(times: WantedTime[]): Promise<string[]> {
    const all = await Promise.all(times.map((time) => this.warningFor(time)));
    return [...new Set(all.filter(Boolean))];
  }

  /** Asks if a rule is in the way. Resolves to false if staff go back. */
  async allows(times: WantedTime[], verb: string): Promise<boolean> {
    const warnings = await this.warningsFor(times);
    const key = JSON.stringify([times, warnings]);
    if (warnings.length === 0 || key === this.accepted) return true;

    const more = warnings.length - MOST_WARNINGS;
    const sentences = warnings.slice(0, MOST_WARNINGS);
    if (more > 0) sentences.push($localize`There are ${more}:count: more like these.`);
    const heading = $localize`This time is reserved`;
    if (!(await askToGoOn(this.dialog, { heading, sentences, verb }))) return false;
    this.accepted = key;
    return true;
  }

  /** Call this once the booking is made, so that the next one asks again. */
  forgetAnswer(): void {
    this.accepted = '';
  }

  private async warningFor(time: WantedTime): Promise<string> {
    const { moving, visitTypeId } = time;
    const isHeldAlready = ({ resourceId, start, end }: Slot): boolean =>
      moving?.resourceId === resourceId &&
      overlaps(
        { start: localTime(start), end: localTime(end) },
        { start: localTime(moving.start), end: localTime(moving.end) },
      );
    const reserved = (await this.slotsDuring(time)).filter(
      (slot) => !isHeldAlready(slot) && this.brokenRules(slot, visitTypeId).length > 0,
    );
    const [first] = reserved;
    if (!first) return '';
    const when = words().shortMoment(first.start);
    return [
      first.label
        ? $localize`The slot on ${when}:time: is marked “${first.label}:label:”.`
        : $localize`The slot on ${when}:time: is reserved.`,
      ...new Set(reserved.flatMap((slot) => this.brokenRules(slot, visitTypeId))),
    ].join(' ');
  }

  private async slotsDuring({ resourceId, start, end }: WantedTime): Promise<Slot[]> {
    return this.data
      .area(SlotsApi)
      .list({ resourceId, from: start, to: end })
      .catch((error: unknown) => {
        // A time that makes no sense is for the booking to refuse, beside the right field.
        if (Object.keys(problemOf(error).errors).length > 0) return [];
        throw error;
      });
  }
}
