import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame, dialogWith } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { injectFinish } from '../../undo/finish-dialog';
import { VideoLinkField } from './video-link-field';

@Component({
  selector: 'db-video-link-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, VideoLinkField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-dialog-frame heading="Video visits" i18n-heading>
      <form class="stack" (ngSubmit)="save()">
        <db-error-summary [problem]="form.problem()" />
        <db-video-link-field [error]="form.errorFor('videoUrl')" [(url)]="form.fields.videoUrl" />
        <p><button class="button primary" type="submit" i18n>Save the link</button></p>
      </form>
    </db-dialog-frame>
  `,
})
class VideoLinkDialog {
  private readonly api = inject(DataService).clinic;

  protected readonly form = new Editor(
    inject(ClinicService).settings(),
    ({ videoUrl }) => ({ videoUrl }),
    () => this.api.settings(),
  );
  private readonly finish = injectFinish(this.form);

  protected save(): Promise<void> {
    return this.finish(
      () => this.api.edit(this.form.record(), this.form.values()),
      $localize`Video link saved.`,
    );
  }
}

/** Shows while the clinic has no video link, and sets one without leaving the form that it is in. */
@Component({
  selector: 'db-video-link-notice',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'callout tone-waiting row', '[hidden]': 'clinic.settings().videoUrl' },
  template: `
    <span i18n>Video visits have no link to join yet.</span>
    <button class="button push" type="button" (click)="open()" i18n>Set the link…</button>
  `,
})
export class VideoLinkNotice {
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  protected open(): void {
    this.dialog.open(VideoLinkDialog, dialogWith(null, 'input'));
  }
}
