import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink } from '@angular/router';
import { LIMITS } from '../../../contract/limits';
import { ReportsApi } from '../../data/areas/reports-api';
import { DataService } from '../../data/data.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { WhenPipe } from '../../ui/when.pipe';
import { injectClinicForm } from './clinic-form';

@Component({
  selector: 'db-privacy-page',
  imports: [FormsModule, RouterLink, ErrorSummary, Field, LoadState, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './privacy-page.html',
})
export class PrivacyPage {
  private readonly data = inject(DataService);
  protected readonly reports = this.data.area(ReportsApi);
  private readonly settings = injectClinicForm();

  protected readonly form = this.settings.form;
  protected readonly save = this.settings.save;
  protected readonly requests = this.data.watch({
    params: () => ({ erasureAsked: true, limit: LIMITS.pageSize }),
    load: (query) => this.data.patients.search(query),
    isAffectedBy: (changes) => changes.patients,
  });
}
