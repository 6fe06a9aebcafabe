import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Resource } from '../../../contract/schemas/resources';
import { DEFAULT_SHIFTS } from '../../../contract/shifts';
import { FIRST_SITE } from '../../../contract/sites';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { injectFinish } from '../../undo/finish-dialog';
import { WeekGrid } from '../shifts/week-grid';
import { shiftsOfWeek, type Week, weekOf } from '../shifts/week-of-shifts';

/** For each weekday, from the first start to the last end of anyone's day shifts. */
function openingHours(resources: Resource[]): Week {
  const shifts = resources
    .flatMap(({ shifts = [] }) => shifts)
    .filter(({ start, end }) => start < end);
  return weekOf(shifts.length > 0 ? shifts : DEFAULT_SHIFTS).map((day) => {
    const [start, end] = [
      day[0]?.start,
      day
        .map(({ end }) => end)
        .sort()
        .at(-1),
    ];
    return start && end ? [{ start, end }] : [];
  });
}

/** Adds a facility that has no slots of its own, since visits take it as they need it. */
@Component({
  selector: 'db-room-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field, WeekGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Add a room" i18n-heading>
      <form class="stack" (ngSubmit)="save()">
        <db-error-summary [problem]="form.problem()" />
        <p class="muted" i18n>
          A visit takes a room when its type needs one, during the room’s shifts. Say which types do
          under Visit types.
        </p>
        <div class="columns">
          <db-field label="Name" i18n-label [error]="form.errorFor('name')">
            <input name="name" autocomplete="off" [(ngModel)]="name" />
          </db-field>
          @if (clinic.hasSites()) {
            <db-field label="Site" i18n-label>
              <select name="siteId" [(ngModel)]="siteId">
                @for (site of clinic.sites(); track site.id) {
                  <option [value]="site.id">{{ site.name }}</option>
                }
              </select>
            </db-field>
          }
        </div>
        <db-week-grid [error]="form.errorFor('shifts')" [(week)]="week" />
        <p class="dialog-actions">
          <button class="button primary" type="submit" i18n>Save</button>
        </p>
      </form>
    </db-dialog-frame>
  `,
})
export class RoomDialog {
  private readonly rota = inject(DataService).area(RotaEditingApi);
  protected readonly clinic = inject(ClinicService);

  protected readonly form = new Submission();
  private readonly finish = injectFinish(this.form);
  protected readonly name = signal('');
  protected readonly siteId = signal(FIRST_SITE);
  protected readonly week = signal(openingHours(this.clinic.resources()));

  protected save(): Promise<void> {
    const [name, siteId] = [this.name(), this.siteId()];
    const shifts = shiftsOfWeek(this.week().map((day) => day.map((one) => ({ ...one, siteId }))));
    return this.finish(
      () => this.rota.addResource({ kind: 'facility', name, shifts, online: false, keepWeeks: 0 }),
      $localize`${name}:name: saved.`,
    );
  }
}
