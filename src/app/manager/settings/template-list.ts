import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Template } from '../../../contract/schemas/care';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { wideDialogWith } from '../../ui/dialog-frame';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { UndoService } from '../../undo/undo.service';
import { TemplateEditor } from './template-editor';

@Component({
  selector: 'db-template-list',
  imports: [LoadState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <h2 i18n>Plan templates</h2>
    <db-load-state [of]="templates" />
    @if (templates.value(); as list) {
      <ul class="records card">
        @for (template of list; track template.id) {
          <li>
            <span class="main">
              <strong [id]="'template-' + template.id"
                ><span class="swatch" [style.--swatch]="template.color"></span
                >{{ template.name }}</strong
              >
              <span class="muted small">{{ stepsOf(template) }}</span>
            </span>
            <button
              class="button"
              type="button"
              [attr.aria-describedby]="'template-' + template.id"
              (click)="edit(template)"
              i18n
            >
              Edit
            </button>
            <button
              class="button"
              type="button"
              [attr.aria-describedby]="'template-' + template.id"
              (click)="delete(template)"
              i18n
            >
              Delete
            </button>
          </li>
        } @empty {
          <li class="empty" i18n>Open a patient’s care plan, and choose “Save as a template”.</li>
        }
      </ul>
    }
  `,
})
export class TemplateList {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);
  private readonly dialog = inject(MatDialog);

  protected readonly templates = this.data.watch({
    params: () => 'templates',
    load: () => this.data.area(CareApi).templates(),
    isAffectedBy: (changes) => changes.clinic,
  });

  constructor() {
    ignoreSecondClicks('button');
  }

  protected stepsOf({ steps }: Template): string {
    return steps
      .map(
        ({ visitTypeId, resourceId }) =>
          (this.clinic.visitType(visitTypeId) ?? this.clinic.resource(resourceId))?.name ??
          $localize`Any ${words().doctor}:doctor:`,
      )
      .join(' → ');
  }

  protected edit(template: Template): void {
    this.dialog.open(TemplateEditor, wideDialogWith(template));
  }

  protected delete(template: Template): void {
    const write = this.data.area(CareApi).deleteTemplate(template);
    void this.toasts.warnIfRefused(
      write.then((written) => this.undo.announce(written, $localize`Template deleted.`)),
    );
  }
}
