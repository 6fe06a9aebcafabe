import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { VisitType } from '../../../contract/schemas/visit-types';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { ColorField } from '../../ui/color-field';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';

@Component({
  selector: 'db-visit-type-dialog',
  imports: [FormsModule, ColorField, DialogFrame, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './visit-type-dialog.html',
  styles: `
    .members {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    }

    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class VisitTypeDialog {
  private readonly rota = inject(DataService).rota;
  protected readonly clinic = inject(ClinicService);

  protected readonly newHeading = $localize`Add a visit type`;
  protected readonly form = new Editor(
    inject<VisitType | null>(MAT_DIALOG_DATA),
    (type) => ({
      name: type?.name ?? '',
      minutes: type?.minutes ?? 30,
      color: type?.color ?? '#7a4fc0',
      resourceIds: type?.resourceIds ?? null,
      online: type?.online ?? true,
      instructions: type?.instructions ?? '',
      checklist: type?.checklist.join('\n') ?? '',
      followUp: type?.followUp ?? '',
      homeVisit: type?.homeVisit ?? false,
    }),
    async (type) => (await this.rota.visitTypes()).find(({ id }) => id === type?.id),
  );
  private readonly finish = injectFinish(this.form);

  protected toggle(id: string): void {
    this.form.fields.resourceIds.update((ids) =>
      ids?.includes(id) ? ids.filter((other) => other !== id) : [...(ids ?? []), id],
    );
  }

  protected save(): Promise<void> {
    const [known, typed] = [this.form.record(), this.form.values()];
    const values = {
      ...typed,
      followUp: typed.followUp.trim() || null,
      checklist: typed.checklist.split('\n').filter((item) => item.trim()),
    };
    return this.finish(
      () => (known ? this.rota.editVisitType(known, values) : this.rota.addVisitType(values)),
      $localize`${values.name}:name: saved.`,
    );
  }

  protected toggleArchived(type: VisitType): Promise<void> {
    const message = type.archived
      ? $localize`${type.name}:name: restored.`
      : $localize`${type.name}:name: archived.`;
    return this.finish(() => this.rota.editVisitType(type, { archived: !type.archived }), message);
  }
}
