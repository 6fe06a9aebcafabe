import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Department } from '../../../contract/schemas/resources';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';

@Component({
  selector: 'db-department-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Department" i18n-heading>
      <form class="stack" (ngSubmit)="save()">
        <db-error-summary [problem]="form.problem()" />
        <db-field label="Name" i18n-label [error]="form.errorFor('name')">
          <input name="name" autocomplete="off" [(ngModel)]="form.fields.name" />
        </db-field>
        <div class="row">
          <button class="button primary" type="submit" i18n>Save</button>
          @if (form.record(); as department) {
            <button class="button danger push" type="button" (click)="delete(department)" i18n>
              Delete
            </button>
          }
        </div>
      </form>
    </db-dialog-frame>
  `,
})
export class DepartmentDialog {
  private readonly rota = inject(DataService).area(RotaEditingApi);

  protected readonly form = new Editor(
    inject<Department | null>(MAT_DIALOG_DATA),
    (department) => ({ name: department?.name ?? '' }),
    async (department) => (await this.rota.departments()).find(({ id }) => id === department?.id),
  );
  private readonly finish = injectFinish(this.form);

  protected save(): Promise<void> {
    const [known, name] = [this.form.record(), this.form.fields.name()];
    return this.finish(
      () => (known ? this.rota.renameDepartment(known, name) : this.rota.addDepartment(name)),
      $localize`Department saved.`,
    );
  }

  protected delete(department: Department): Promise<void> {
    return this.finish(
      () => this.rota.deleteDepartment(department),
      $localize`Department deleted.`,
    );
  }
}
