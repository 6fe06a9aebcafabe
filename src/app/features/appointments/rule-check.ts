import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Slot } from '../../../contract/schemas/slots';
import { overlaps, type Range } from '../../../contract/wall-clock';
import { wallRange } from '../../calendar/daypilot-data';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import { problemOf } from '../../data/http/api-problem';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { offHoursWarning } from './off-hours';
import { askToGoOn } from './question-dialog';

export interface WantedTime extends Range<string> {
  resourceId: string;
  visitTypeId?: string | null;
  /** The appointment that would move there. The slots that it has already need no warning. */
  moving?: Appointment;
  /** Makes it a home visit, which is often outside the hours of the clinic. */
  address?: string | null;
  squeezeIn?: boolean;
}

interface Warning {
  kind: 'off-hours' | 'reserved';
  text: string;
}

const MOST_WARNINGS = 5;

/**
 * Working hours and slot rules bind only patients, so the server lets staff pass over them. This
 * warns them first.
 */
@Injectable({ providedIn: 'root' })
export class RuleCheck {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly dialog = inject(MatDialog);
  /** So that a refused booking that is sent again, such as to squeeze it in, does not ask again. */
  private accepted = new Set<string>();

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
    return textsOf(await this.check(times));
  }

  /** Asks if a rule or the rota is in the way. Resolves to false if staff go back. */
  async allows(times: WantedTime[], verb: string): Promise<boolean> {
    const warnings = await this.check(times);
    const texts = textsOf(warnings);
    const places = JSON.stringify(times.map((time) => ({ ...time, squeezeIn: undefined })));
    const keys = texts.map((text) => places + text);
    if (keys.every((key) => this.accepted.has(key))) return true;

    const more = texts.length - MOST_WARNINGS;
    const sentences = texts.slice(0, MOST_WARNINGS);
    if (more > 0) sentences.push($localize`There are ${more}:count: more like these.`);
    const isOffHours = warnings.some(({ kind }) => kind === 'off-hours');
    if (isOffHours) sentences.push(consequenceOf(times));
    const heading = isOffHours
      ? $localize`This is outside working hours`
      : $localize`This time is reserved`;
    if (!(await askToGoOn(this.dialog, { heading, sentences, verb }))) return false;
    this.accepted = new Set(keys);
    return true;
  }

  /** Call this once the booking is made, so that the next one asks again. */
  forgetAnswer(): void {
    this.accepted.clear();
  }

  private async check(times: WantedTime[]): Promise<Warning[]> {
    const all = times.map(async (time): Promise<Warning[]> => {
      const slots = await this.slotsDuring(time);
      if (!slots) return [];
      return [
        { kind: 'off-hours', text: this.offHours(time, slots) },
        { kind: 'reserved', text: this.reserved(time, slots) },
      ];
    });
    return (await Promise.all(all)).flat().filter(({ text }) => text);
  }

  private offHours(time: WantedTime, slots: Slot[]): string {
    const { resourceId, moving, address = moving?.address } = time;
    const resource = this.clinic.resource(resourceId);
    // Time that has passed is for the server to refuse.
    if (!resource || address || wallRange(time).end <= this.clinic.now()) return '';
    const alreadyHeld = moving?.resourceId === resourceId ? [moving] : [];
    return offHoursWarning(resource, time, [...slots, ...alreadyHeld]);
  }

  private reserved({ moving, visitTypeId }: WantedTime, slots: Slot[]): string {
    const isHeldAlready = (slot: Slot): boolean =>
      moving?.resourceId === slot.resourceId && overlaps(wallRange(slot), wallRange(moving));
    const reserved = slots.filter(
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

  private async slotsDuring({ resourceId, start, end }: WantedTime): Promise<Slot[] | undefined> {
    return this.data
      .area(SlotsApi)
      .list({ resourceId, from: start, to: end })
      .catch((error: unknown) => {
        // A time that makes no sense is for the booking to refuse, beside the right field.
        if (Object.keys(problemOf(error).errors).length > 0) return undefined;
        throw error;
      });
  }
}

function textsOf(warnings: Warning[]): string[] {
  return [...new Set(warnings.map(({ text }) => text))];
}

function consequenceOf([first]: WantedTime[]): string {
  return first?.moving
    ? $localize`If you go on, ${first.moving.patientName}:patient: is given that time, and is told of it.`
    : $localize`If you go on, the patient is booked all the same, and is told to come then.`;
}
