import {
  ChangeDetectionStrategy,
  Component,
  computed,
  type ElementRef,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { groupBy } from '../../../contract/group-by';
import type { FieldErrors } from '../../../contract/problem';
import type { Resource } from '../../../contract/schemas/resources';
import { DEFAULT_SHIFTS } from '../../../contract/shifts';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { WhenPipe } from '../../ui/when.pipe';
import { injectFinish } from '../../undo/finish-dialog';
import { HoursEditor } from '../shifts/hours-editor';
import { shiftsOfTerms, type Term, termsOf } from '../shifts/terms';

/** A new resource starts as just its kind. */
type Start = Partial<Resource> & Pick<Resource, 'kind'>;

function isSaved(resource: Start): resource is Resource {
  return resource.id !== undefined;
}

@Component({
  selector: 'db-resource-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, HoursEditor, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './resource-dialog.html',
})
export class ResourceDialog {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);

  protected readonly form = new Editor(
    inject<Start>(MAT_DIALOG_DATA),
    (resource) => ({
      name: resource.name ?? '',
      title: resource.title ?? '',
      departmentId: resource.departmentId ?? null,
      online: resource.online ?? resource.kind === 'doctor',
      slotMinutes:
        resource.slotMinutes ?? (resource.kind === 'doctor' ? this.usualSlotMinutes() : 30),
      gapMinutes: resource.gapMinutes ?? 0,
      keepWeeks: resource.keepWeeks ?? 8,
      shifts: termsOf(resource.shifts ?? DEFAULT_SHIFTS),
    }),
    async ({ id }) => (await this.data.rota.resources()).find((resource) => resource.id === id),
  );
  private readonly finish = injectFinish(this.form);
  protected readonly email = signal('');
  protected readonly redoSlots = signal(true);

  private readonly effectBox = viewChild<ElementRef<HTMLElement>>('effectBox');
  protected readonly savedTerms = computed(() => {
    const { shifts } = this.form.record();
    return shifts ? termsOf(shifts) : [];
  });

  protected readonly heading = computed(() => {
    const { name, kind } = this.form.record();
    return (
      name ??
      (kind === 'doctor' ? $localize`Add ${words().doctor}:doctor:` : $localize`Add a facility`)
    );
  });
  private readonly hasNewHours = computed(() =>
    (['shifts', 'slotMinutes', 'gapMinutes'] as const).some((key) => this.form.isEdited(key)),
  );

  protected readonly preview = this.data.watchCalendar(
    () => {
      const resourceId = this.form.record().id;
      const { shifts, slotMinutes, gapMinutes } = this.form.values();
      return resourceId && this.hasNewHours()
        ? { resourceId, hours: { shifts: shiftsOfTerms(shifts), slotMinutes, gapMinutes } }
        : undefined;
    },
    ({ resourceId, hours }) => this.data.area(RotaEditingApi).previewHours(resourceId, hours),
  );

  protected readonly lengths = computed(() => ({
    slotMinutes: this.form.fields.slotMinutes(),
    gapMinutes: this.form.fields.gapMinutes(),
  }));
  /** Errors name shifts by their place in the list that was sent, so they last only until the next edit. */
  private readonly sentTerms = signal<Term[] | undefined>(undefined);
  protected readonly shiftErrors = computed<FieldErrors>(() => {
    const isAsSent = this.sentTerms() === this.form.fields.shifts();
    const errors = { ...(isAsSent && this.form.problem()?.errors) };
    // Someone else's change to the shifts is not among the server's errors.
    const conflict = this.form.problem()?.code === 'stale-version' && this.form.errorFor('shifts');
    return conflict ? { shifts: conflict } : errors;
  });

  /** What most of the clinic's doctors have. */
  private usualSlotMinutes(): number {
    const others = this.clinic.resources().filter(({ kind }) => kind === 'doctor');
    const groups = [...groupBy(others, ({ slotMinutes }) => slotMinutes)];
    return groups.sort((a, b) => b[1].length - a[1].length)[0]?.[0] ?? 30;
  }

  protected showEffect(): void {
    this.effectBox()?.nativeElement.scrollIntoView({ block: 'center' });
  }

  protected save(): Promise<void> {
    this.sentTerms.set(this.form.fields.shifts());
    const resource = this.form.record();
    const values = { ...this.form.values(), shifts: shiftsOfTerms(this.form.fields.shifts()) };
    return this.finish(
      () =>
        isSaved(resource)
          ? this.data.area(RotaEditingApi).editResource(resource, {
              ...values,
              redoSlots: this.hasNewHours() && this.redoSlots(),
            })
          : this.data.area(RotaEditingApi).addResource({
              ...values,
              kind: resource.kind,
              email: this.email().trim() || undefined,
            }),
      $localize`${values.name}:name: saved.`,
    );
  }
}
