import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DataService } from '../data/data.service';
import { ApiProblem } from '../data/http/api-problem';
import { FeedPanel } from '../features/calendar-feed/feed-panel';
import { ClinicService } from '../session/clinic.service';
import { ErrorSummary } from '../ui/error-summary';
import { Field } from '../ui/field';
import { LanguageSelect } from '../ui/language-select';
import { LoadState } from '../ui/load-state';
import { Submission } from '../ui/submission';
import { TakeFocus } from '../ui/take-focus';
import { patientIdFor, watchFamily } from './family';
import { OwnData } from './own-data';
import { SmsForm } from './sms-form';

@Component({
  selector: 'db-profile-page',
  imports: [
    FormsModule,
    ErrorSummary,
    FeedPanel,
    Field,
    LanguageSelect,
    LoadState,
    OwnData,
    SmsForm,
    TakeFocus,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 dbTakeFocus i18n>Profile</h1>
    <section class="card stack tight">
      <h2 i18n>Language</h2>
      <p class="muted small" i18n>For these pages, and for our messages to you.</p>
      <db-language-select />
    </section>
    <section class="card stack">
      <h2 i18n>People you book for</h2>
      <db-load-state [of]="family" />
      @for (person of family.value(); track person.id) {
        <div class="person stack tight" role="group" [attr.aria-label]="person.name">
          <h3>{{ person.name }}</h3>
          @if (clinic.settings().sendsSms) {
            <db-sms-form [patient]="person" />
          }
          <db-own-data [patient]="person" />
        </div>
      }
      <form class="stack tight" (ngSubmit)="add()">
        <db-error-summary [problem]="submission.problem()" />
        <db-field
          label="Add a person"
          i18n-label
          hint="The full name of a child or a parent, say."
          i18n-hint
          [error]="submission.errorFor('name')"
        >
          <input name="name" autocomplete="off" spellcheck="false" [(ngModel)]="name" />
        </db-field>
        <p><button class="button" type="submit" i18n>Add</button></p>
      </form>
    </section>
    <db-feed-panel />
  `,
  styles: `
    :host {
      --control: 44px;
    }

    .person {
      padding-bottom: 16px;
      border-bottom: 1px solid var(--line);
    }
  `,
})
export class ProfilePage {
  private readonly data = inject(DataService);
  protected readonly clinic = inject(ClinicService);

  protected readonly family = watchFamily();
  protected readonly name = signal('');
  protected readonly submission = new Submission();

  protected add(): Promise<void> {
    return this.submission.run(async () => {
      if (!this.name().trim())
        throw ApiProblem.inFields({ name: $localize`Enter the patient’s full name.` });
      await patientIdFor(this.data, this.name());
      this.name.set('');
    });
  }
}
