import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { IMPORT_FIELDS, type ImportField, type TableKind } from '../../../contract/imports';
import type { ImportPreview } from '../../../contract/schemas/imports';

const FIELD_NAMES: Record<ImportField, string> = {
  name: $localize`Full name`,
  title: $localize`Title`,
  firstName: $localize`First name`,
  middleName: $localize`Middle name`,
  lastName: $localize`Last name`,
  suffix: $localize`Suffix, such as Jr`,
  email: $localize`Email`,
  phone: $localize`Mobile`,
  otherPhone: $localize`Other phone`,
  birthDate: $localize`Date of birth`,
  deathDate: $localize`Date of death`,
  language: $localize`Language`,
  smsConsent: $localize`Agrees to texts`,
  number: $localize`Patient number`,
  address: $localize`Address, or a part of it`,
  surname: $localize`Surname to file under`,
  alert: $localize`Alert for staff`,
  department: $localize`Department`,
  slotMinutes: $localize`Slot length`,
};

const SHOWN: Record<TableKind, ImportField[]> = {
  patients: ['name', 'birthDate', 'email', 'phone', 'otherPhone', 'number', 'address'],
  doctors: ['name', 'email', 'department'],
};

/** What each column is read as, and the first people that this gives. */
@Component({
  selector: 'db-table-preview',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <h2 i18n>Columns</h2>
    <ul class="records card">
      @for (column of preview().columns; track $index; let index = $index) {
        <li>
          <span class="main">
            <label [for]="'column-' + index"
              ><strong>{{ column.header || index + 1 }}</strong></label
            >
            <span class="muted small">{{ column.samples.join(' · ') }}</span>
          </span>
          <select
            [id]="'column-' + index"
            [ngModel]="chosen()[index]"
            (ngModelChange)="choose(index, $event)"
          >
            <option value="" i18n>Leave out</option>
            @for (field of fields(); track field) {
              <option [value]="field">{{ names[field] }}</option>
            }
          </select>
        </li>
      }
    </ul>
    @if (preview().people.length > 0) {
      <div class="card table-frame" tabindex="0" role="group" aria-labelledby="first-people">
        <table>
          <caption id="first-people" i18n>
            The first few, as they will be stored
          </caption>
          <thead>
            <tr>
              @for (field of headings(); track field) {
                <th scope="col">{{ names[field] }}</th>
              }
            </tr>
          </thead>
          <tbody>
            @for (person of preview().people; track $index) {
              <tr>
                @for (cell of person; track $index) {
                  <td>{{ cell }}</td>
                }
              </tr>
            }
          </tbody>
        </table>
      </div>
    }
  `,
  styles: `
    li select {
      width: 12rem;
    }

    td {
      white-space: nowrap;
    }
  `,
})
export class TablePreview {
  readonly kind = input.required<TableKind>();
  readonly preview = input.required<ImportPreview>();
  readonly columnsChosen = output<(ImportField | '')[]>();

  protected readonly names = FIELD_NAMES;
  protected readonly fields = computed((): readonly ImportField[] => IMPORT_FIELDS[this.kind()]);
  protected readonly headings = computed(() => SHOWN[this.kind()]);
  protected readonly chosen = linkedSignal(() =>
    this.preview().columns.map(({ field }): ImportField | '' => field ?? ''),
  );

  protected choose(index: number, field: ImportField | ''): void {
    this.chosen.update((fields) => fields.with(index, field));
    this.columnsChosen.emit(this.chosen());
  }
}
