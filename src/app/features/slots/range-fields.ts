import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { ApiProblem } from '../../data/http/api-problem';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { SiteChoice } from '../sites/site-filter';
import { nameAndTitle } from './calendar-name';
import type { RangeDraft } from './range-draft';

@Component({
  selector: 'db-range-fields',
  imports: [FormsModule, Field, DateInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './range-fields.html',
  styles: `
    .choices {
      max-height: 15rem;
      overflow-y: auto;
      padding: 8px 12px;
      border: 1px solid var(--line);
      border-radius: 8px;
    }

    .members {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr));
      column-gap: 12px;
    }
  `,
})
export class RangeFields {
  readonly draft = input.required<RangeDraft>();
  readonly problem = input<ApiProblem>();

  protected readonly site = inject(SiteChoice);
  protected readonly nameAndTitle = nameAndTitle;
  protected readonly lengths = [1, 2, 4, 8, 12];
}
