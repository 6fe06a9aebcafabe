import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { ZoneField } from '../../ui/zone-field';
import { weekdayName } from '../shifts/week-of-shifts';
import { injectClinicForm } from './clinic-form';
import { MailNotice } from './mail-notice';
import { MessageSettings } from './message-settings';

@Component({
  selector: 'db-clinic-page',
  imports: [FormsModule, ErrorSummary, Field, MailNotice, MessageSettings, ZoneField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './clinic-page.html',
  styleUrl: './settings-form.scss',
})
export class ClinicPage {
  private readonly settings = injectClinicForm();

  protected readonly form = this.settings.form;
  protected readonly save = this.settings.save;
  protected readonly weekStarts = [1, 6, 7].map((day) => ({ day, name: weekdayName(day) }));
}
