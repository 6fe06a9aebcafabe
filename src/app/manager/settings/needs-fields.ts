import { ChangeDetectionStrategy, Component, inject, input, model } from '@angular/core';
import { LIMITS } from '../../../contract/limits';
import type { Resource } from '../../../contract/schemas/resources';
import { ClinicService } from '../../session/clinic.service';
import { CheckList } from '../../ui/check-list';
import type { Submission } from '../../ui/submission';

/** The rooms and second people that a type of visit takes: one from each list. */
@Component({
  selector: 'db-needs-fields',
  imports: [CheckList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    @for (need of needs(); track $index) {
      <div class="card">
        <db-check-list
          [legend]="$first ? firstLegend : nextLegend"
          [options]="optionsFor(need)"
          [error]="submission().errorFor('needs.' + $index)"
          [chosen]="need"
          (chosenChange)="set($index, $event)"
        />
        <button class="link small" type="button" (click)="remove($index)" i18n>
          Remove this need
        </button>
      </div>
    }
    @if (submission().problem()?.errors?.['needs']; as error) {
      <p class="small error">{{ error }}</p>
    }
    @if (needs().length < most) {
      <p>
        <button class="button" type="button" (click)="add()" i18n>
          Add a room or second person
        </button>
      </p>
    }
  `,
  styles: `
    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class NeedsFields {
  private readonly clinic = inject(ClinicService);

  readonly needs = model.required<string[][]>();
  readonly submission = input.required<Submission>();

  protected readonly most = LIMITS.needs;
  protected readonly firstLegend = $localize`It also needs one of these`;
  protected readonly nextLegend = $localize`And one of these`;

  /** Rooms come first. One that is archived stays listed while it is chosen. */
  protected optionsFor(need: string[]): Resource[] {
    return this.clinic
      .allResources()
      .filter(({ id, archived }) => !archived || need.includes(id))
      .sort((a, b) => Number(b.kind === 'facility') - Number(a.kind === 'facility'));
  }

  protected add(): void {
    this.needs.update((needs) => [...needs, []]);
  }

  protected set(index: number, need: string[]): void {
    this.needs.update((needs) => needs.with(index, need));
  }

  protected remove(index: number): void {
    this.needs.update((needs) => needs.toSpliced(index, 1));
  }
}
