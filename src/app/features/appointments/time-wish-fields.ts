import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { Resource } from '../../../contract/schemas/resources';
import { ClinicService } from '../../session/clinic.service';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { nameAndTitle } from '../slots/calendar-name';
import { PARTS_OF_DAY, type TimeWish } from './time-wish';
import { VisitTypeField } from './visit-type-field';

/** The fields stand in the order in which callers most often have a wish, since each Tab is a key. */
@Component({
  selector: 'db-time-wish-fields',
  imports: [FormsModule, DateInput, Field, VisitTypeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'columns', 'data-unsaved': 'false' },
  template: `
    @if (offersWho()) {
      <db-field label="With" i18n-label>
        <select [(ngModel)]="wish().withWhom">
          <option value="" i18n>Anyone</option>
          @for (kind of wish().kinds(); track kind.id) {
            <option [value]="kind.id" i18n>{{ kind.name }}: anyone</option>
          }
          @for (group of wish().groups(); track group.id) {
            <optgroup [label]="group.name">
              @if (group.id && !isKind(group.resources)) {
                <option [value]="group.id" i18n>{{ group.name }}: anyone</option>
              }
              @for (resource of group.resources; track resource.id) {
                <option [value]="resource.id">{{ nameAndTitle(resource) }}</option>
              }
            </optgroup>
          }
        </select>
      </db-field>
    }
    <db-field label="Day" i18n-label>
      <input
        #day
        dbDate
        placeholder="Soonest"
        i18n-placeholder
        [(ngModel)]="wish().day"
        (input)="wish().typedDay.set(day.value)"
      />
    </db-field>
    <db-field label="Part of the day" i18n-label>
      <select [(ngModel)]="wish().partOfDay">
        <option value="" i18n>Any time</option>
        @for (part of parts; track part.id) {
          <option [value]="part.id">{{ part.name }}</option>
        }
      </select>
    </db-field>
    @if (clinic.hasSites()) {
      <db-field label="Site" i18n-label>
        <select [(ngModel)]="wish().siteId">
          <option value="" i18n>Any site</option>
          @for (site of clinic.sites(); track site.id) {
            <option [value]="site.id">{{ site.name }}</option>
          }
        </select>
      </db-field>
    }
    @if (offersType() && wish().types().length > 0) {
      <db-visit-type-field [types]="wish().types()" [(chosen)]="wish().visitTypeId" />
    }
  `,
})
export class TimeWishFields {
  protected readonly clinic = inject(ClinicService);

  readonly wish = input.required<TimeWish>();
  readonly offersWho = input.required<boolean>();
  readonly offersType = input.required<boolean>();

  protected readonly nameAndTitle = nameAndTitle;
  protected readonly parts = PARTS_OF_DAY;

  /** The department of GPs needs no choice beside "GP: anyone". */
  protected isKind(members: Resource[]): boolean {
    return this.wish()
      .kinds()
      .some(
        ({ resources }) =>
          resources.length === members.length && members.every((one) => resources.includes(one)),
      );
  }
}
