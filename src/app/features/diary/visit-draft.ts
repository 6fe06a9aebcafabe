import { computed, type Signal } from '@angular/core';
import type { Appointment, AppointmentEdit } from '../../../contract/schemas/appointments';
import { isOpen } from '../../../contract/status';
import type { DataService } from '../../data/data.service';
import { Editor } from '../../ui/editor';
import { SpanDraft } from '../../ui/span-draft';

const DETAILS = [
  'reason',
  'staffNote',
  'address',
  'travelMinutes',
  'waitMinutes',
  'siteId',
] as const;

type Values = Required<Pick<AppointmentEdit, (typeof DETAILS)[number]>> & { resourceId: string };

/** What has been typed about a visit. A dialog or a panel holds it, and shows its name and status. */
export class VisitDraft {
  /**
   * Holds the appointment as it was opened, and saves with that version. If someone else has
   * changed it since, the save is refused and their changes are merged into the form.
   */
  readonly form: Editor<Appointment, Values>;
  readonly appointment: Signal<Appointment>;
  readonly span: SpanDraft;

  readonly canMove = computed(() => isOpen(this.appointment().status));
  readonly isMoved = computed(() => this.span.isChanged() || this.form.isEdited('resourceId'));
  readonly isEdited = computed(() => DETAILS.some((key) => this.form.isEdited(key)));
  readonly isUnsaved = computed(() => this.isEdited() || (this.canMove() && this.isMoved()));

  constructor(opened: Appointment, data: DataService) {
    this.span = new SpanDraft(opened);
    this.form = new Editor(
      opened,
      ({ reason, staffNote = '', resourceId, address, travelMinutes, siteId, chain }) => ({
        ...{ reason, staffNote, resourceId, address, travelMinutes, siteId },
        waitMinutes: chain?.waitMinutes ?? 0,
      }),
      async ({ id }) => this.withTimesOf(await data.appointments.get(id)),
    );
    this.appointment = this.form.record;
  }

  /** Takes a newer version. Whatever has been typed stays. */
  follow(current: Appointment): void {
    this.form.rebase(this.withTimesOf(current));
  }

  edits(): AppointmentEdit {
    const edited = DETAILS.filter((key) => this.form.isEdited(key));
    return Object.fromEntries(edited.map((key) => [key, this.form.fields[key]()]));
  }

  private withTimesOf(current: Appointment): Appointment {
    if (!this.span.isChanged()) this.span.reset(current);
    return current;
  }
}
