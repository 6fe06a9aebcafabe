import { ChangeDetectionStrategy, Component, effect, inject, untracked } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA, MatDialog } from '@angular/material/dialog';
import type { Chain } from '../../../contract/schemas/care';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { ColorField } from '../../ui/color-field';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { UndoService } from '../../undo/undo.service';
import { PatientFacts } from '../patient-search/patient-facts';
import { openNextStep } from './step-dialog';
import { StepList } from './step-list';
import { TemplateDialog } from './template-dialog';

/** A care plan or a series as a whole. It is opened with its id. */
@Component({
  selector: 'db-plan-dialog',
  imports: [
    FormsModule,
    ColorField,
    DialogFrame,
    ErrorSummary,
    Field,
    LoadState,
    PatientFacts,
    StepList,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame [heading]="headingOf(query.value())">
      <db-load-state [of]="query" />
      @if (query.value(); as chain) {
        <db-patient-facts [of]="chain" />
        <db-step-list [style.--swatch]="chain.color" [steps]="chain.steps" />
        @if (chain.kind === 'plan') {
          <div class="row">
            <button class="button primary" type="button" (click)="addStep(chain)" i18n>
              Add a step
            </button>
            @if (session.can('manage-clinic')) {
              <button class="button" type="button" (click)="saveAsTemplate(chain)" i18n>
                Save as a template
              </button>
            }
          </div>
          <form class="stack" [attr.data-unsaved]="form.isChanged()" (ngSubmit)="save(chain)">
            <db-error-summary [problem]="form.problem()" />
            <div class="columns">
              <db-field label="Name of the plan" i18n-label [error]="form.errorFor('name')">
                <input name="name" autocomplete="off" [(ngModel)]="form.fields.name" />
              </db-field>
              <db-color-field [(color)]="form.fields.color" />
            </div>
            <p class="muted small" i18n>The patient sees this name.</p>
            <p>
              <button class="button" type="submit" [disabled]="!form.isChanged()" i18n>
                Save name and colour
              </button>
            </p>
          </form>
        }
      }
    </db-dialog-frame>
  `,
})
export class PlanDialog {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly dialog = inject(MatDialog);
  private readonly id = inject<string>(MAT_DIALOG_DATA);
  protected readonly session = inject(SessionService);

  protected readonly query = this.data.watchCalendar(
    () => ({}),
    () => this.data.area(CareApi).plan(this.id),
  );
  protected readonly form = new Editor<Chain | null, { name: string; color: string }>(
    null,
    (chain) => ({ name: chain?.name ?? '', color: chain?.color ?? '#000000' }),
    () => this.data.area(CareApi).plan(this.id),
  );

  constructor() {
    effect(() => {
      const chain = this.query.value();
      untracked(() => {
        if (chain && !this.form.isChanged()) this.form.rebase(chain);
      });
    });
  }

  protected headingOf(chain: Chain | undefined): string {
    if (!chain) return $localize`Care plan`;
    return $localize`${chain.name || $localize`Series`}:plan: for ${chain.patientName}:patient:`;
  }

  protected save(chain: Chain): Promise<void> {
    return this.form.run(async () => {
      const written = await this.data
        .area(CareApi)
        .editPlan(this.form.record() ?? chain, this.form.values());
      this.form.rebase(written.value);
      this.undo.announce(written, $localize`Plan saved.`);
    });
  }

  protected addStep({ id, patientId, steps }: Chain): void {
    openNextStep(this.dialog, { planId: id, patientId, after: steps.at(-1)?.end ?? '' });
  }

  protected saveAsTemplate(chain: Chain): void {
    this.dialog.open(TemplateDialog, dialogWith(chain));
  }
}
