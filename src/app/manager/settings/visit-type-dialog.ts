import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { VisitType } from '../../../contract/schemas/visit-types';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { ColorField } from '../../ui/color-field';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';
import { NeedsFields } from './needs-fields';
import { VideoLinkNotice } from './video-link-notice';

/** New types take these in turn, so that the calendars can tell them apart. */
const COLORS = ['#7a4fc0', '#0f766e', '#b45309', '#be185d', '#1d4ed8', '#4d7c0f'];

@Component({
  selector: 'db-visit-type-dialog',
  imports: [
    FormsModule,
    ColorField,
    DialogFrame,
    ErrorSummary,
    Field,
    NeedsFields,
    VideoLinkNotice,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './visit-type-dialog.html',
  styles: `
    .members {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
    }

    summary {
      font-weight: 600;
      cursor: pointer;
    }

    details > div {
      margin-top: 12px;
    }

    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class VisitTypeDialog {
  private readonly rota = inject(DataService).area(RotaEditingApi);
  protected readonly clinic = inject(ClinicService);

  protected readonly newHeading = $localize`Add a visit type`;
  protected readonly form = new Editor(
    inject<VisitType | null>(MAT_DIALOG_DATA),
    (type) => ({
      name: type?.name ?? '',
      minutes: type?.minutes ?? 30,
      color: type?.color ?? COLORS[this.clinic.visitTypes().length % COLORS.length] ?? '',
      resourceIds: type?.resourceIds ?? null,
      online: type?.online ?? true,
      instructions: type?.instructions ?? '',
      checklist: type?.checklist.join('\n') ?? '',
      followUp: type?.followUp ?? '',
      homeVisit: type?.homeVisit ?? false,
      mode: type?.mode ?? 'in-person',
      needs: type?.needs ?? [],
    }),
    async (type) => (await this.rota.visitTypes()).find(({ id }) => id === type?.id),
  );
  private readonly finish = injectFinish(this.form);
  protected readonly startsOpen =
    this.form.fields.mode() !== 'in-person' || this.form.fields.needs().length > 0;
  protected readonly hasSettingError = computed(() =>
    Boolean(this.form.errorFor('mode') ?? this.form.errorFor('needs')),
  );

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
      // A home visit's form does not show these.
      ...(typed.homeVisit && { mode: 'in-person' as const, needs: [] }),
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
