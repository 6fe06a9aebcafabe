import { inject, Injectable } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { isResize } from '../../../contract/resize';
import type { Appointment } from '../../../contract/schemas/appointments';
import { canBecome, isOpen } from '../../../contract/status';
import { wallRange } from '../../calendar/daypilot-data';
import type { Place } from '../../data/areas/appointments-api';
import { SlotsApi } from '../../data/areas/slots-api';
import { DataService } from '../../data/data.service';
import type { Group } from '../../data/diary';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { UndoService } from '../../undo/undo.service';
import { askToGoOn } from '../appointments/question-dialog';
import { RuleCheck } from '../appointments/rule-check';

export function patientCount({ length }: Appointment[]): string {
  return length === 1 ? $localize`1 patient` : $localize`${length}:count: patients`;
}

export function canMoveGroup({ visits }: Group): boolean {
  return visits.every(({ status }) => isOpen(status));
}

export function canCancelGroup({ visits }: Group): boolean {
  return visits.every(({ status }) => canBecome(status, 'cancelled'));
}

/** Each asks first, and resolves to false if staff go back. A refusal is left to the caller to show. */
@Injectable({ providedIn: 'root' })
export class GroupActions {
  private readonly slots = inject(DataService).area(SlotsApi);
  private readonly clinic = inject(ClinicService);
  private readonly dialog = inject(MatDialog);
  private readonly rules = inject(RuleCheck);
  private readonly undo = inject(UndoService);

  async move(group: Group, { resourceId = group.resourceId, start, end }: Place): Promise<boolean> {
    const patients = patientCount(group.visits);
    const [from, to] = [this.describe(group), this.describe({ resourceId, start, end })];
    const oneOfEachType = new Map(group.visits.map((visit) => [visit.visitTypeId, visit]));
    const warnings = await this.rules.warningsFor(
      [...oneOfEachType].map(([visitTypeId, moving]) => ({
        resourceId,
        start,
        end,
        visitTypeId,
        moving,
      })),
    );
    const isOnlyResized = isResize(
      { ...group, ...wallRange(group) },
      { resourceId, ...wallRange({ start, end }) },
    );
    const question = isOnlyResized
      ? {
          heading: $localize`Change the length for the whole group?`,
          sentences: [
            $localize`This changes the time of ${patients}:patients: from ${from}:from: to ${to}:to:. Each is told.`,
            ...warnings,
          ],
          verb: $localize`Change it for ${patients}:patients:`,
        }
      : {
          heading: $localize`Move the whole group?`,
          sentences: [
            $localize`This moves ${patients}:patients: from ${from}:from: to ${to}:to:. Each is told.`,
            ...warnings,
          ],
          verb: $localize`Move ${patients}:patients:`,
        };
    if (!(await askToGoOn(this.dialog, question))) return false;
    const written = await this.slots.moveGroup(group.id, { resourceId, start, end });
    const moved = patientCount(written.value.items);
    this.undo.announce(
      written,
      isOnlyResized
        ? $localize`Length changed: ${moved}:patients:, ${words().times({ start, end })}:times:`
        : $localize`Moved: ${moved}:patients:, ${words().shortMoment(start)}:time:`,
    );
    return true;
  }

  async cancel(group: Group, reason: string): Promise<boolean> {
    const patients = patientCount(group.visits);
    const question = {
      heading: $localize`Cancel the whole group?`,
      sentences: [
        $localize`This cancels ${patients}:patients: on ${this.describe(group)}:time:, and deletes the slot. Each is told.`,
      ],
      verb: $localize`Cancel ${patients}:patients:`,
    };
    if (!(await askToGoOn(this.dialog, question))) return false;
    const written = await this.slots.cancelGroup(group.id, reason);
    const [cancelled, when] = [patientCount(written.value.items), words().shortMoment(group.start)];
    this.undo.announce(written, $localize`Cancelled: ${cancelled}:patients:, ${when}:time:`);
    return true;
  }

  private describe(place: Pick<Group, 'resourceId' | 'start' | 'end'>): string {
    const name = this.clinic.resource(place.resourceId)?.name ?? '';
    return $localize`${words().shortDay(place.start)}:day:, ${words().times(place)}:times: with ${name}:name:`;
  }
}
