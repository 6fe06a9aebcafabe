import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import { ClinicService } from '../../session/clinic.service';
import { dialogWith } from '../../ui/dialog-frame';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { ZoneField } from '../../ui/zone-field';
import { weekdayName } from '../shifts/week-of-shifts';
import { injectClinicForm } from './clinic-form';
import { MailNotice } from './mail-notice';
import { MessageSettings } from './message-settings';
import { SiteDialog } from './site-dialog';
import { SiteList } from './site-list';
import { VideoLinkField } from './video-link-field';

@Component({
  selector: 'db-clinic-page',
  imports: [
    FormsModule,
    ErrorSummary,
    Field,
    MailNotice,
    MessageSettings,
    SiteList,
    VideoLinkField,
    ZoneField,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './clinic-page.html',
  styleUrl: './settings-form.scss',
})
export class ClinicPage {
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);
  private readonly settings = injectClinicForm();

  protected readonly form = this.settings.form;
  protected readonly save = this.settings.save;
  protected readonly weekStarts = [1, 6, 7].map((day) => ({ day, name: weekdayName(day) }));
  protected readonly usesVideo = computed(
    () =>
      this.clinic.settings().videoUrl !== '' ||
      this.clinic.visitTypes().some(({ mode }) => mode === 'video'),
  );

  protected addSite(): void {
    this.dialog.open(SiteDialog, dialogWith(null, 'input'));
  }
}
