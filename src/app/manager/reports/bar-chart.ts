import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { ReportRow } from '../../../contract/schemas/reports';
import type { Measure } from './measures';

export interface Series {
  name: string;
  rows: ReportRow[];
}

/** Bars of one measure. Each carries its figure, so the chart reads without its colours. */
@Component({
  selector: 'db-bar-chart',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack tight' },
  template: `
    <div class="row">
      <h2>{{ measure().name }}</h2>
      <strong class="push total">{{ total() }}</strong>
    </div>
    <p class="muted small">{{ measure().meaning }}</p>
    <dl>
      @for (bar of bars(); track $index) {
        <dt>{{ bar.name }}</dt>
        <dd>
          <span class="track"><span [style.width.%]="bar.share * 100"></span></span
          ><span class="figure">{{ bar.figure }}</span>
        </dd>
      }
    </dl>
  `,
  styles: `
    :host {
      break-inside: avoid;
      print-color-adjust: exact;
    }

    .total {
      font-size: 1.4rem;
    }

    dl {
      display: grid;
      grid-template-columns: fit-content(40%) 1fr;
      gap: 5px 12px;
      margin-top: 6px;
      font-size: 0.875rem;
    }

    dd {
      display: flex;
      align-items: center;
      gap: 8px;
    }

    .track {
      display: flex;
      flex: 1;
      height: 14px;
      overflow: hidden;
      border-radius: 4px;
      background: var(--sunken);

      span {
        background: var(--accent);
      }
    }

    .figure {
      width: 2.5rem;
      font-variant-numeric: tabular-nums;
      text-align: end;
    }
  `,
})
export class BarChart {
  readonly measure = input.required<Measure>();
  readonly series = input.required<Series[]>();

  protected readonly total = computed(() =>
    this.measure().inWords(this.measure().of(this.series().flatMap(({ rows }) => rows))),
  );
  protected readonly bars = computed(() => {
    const measure = this.measure();
    const values = this.series().map(({ name, rows }) => ({ name, value: measure.of(rows) }));
    const scale = Math.max(measure.fullScale, ...values.map(({ value }) => value ?? 0));
    return values.map(({ name, value }) => ({
      name,
      figure: measure.inWords(value),
      share: (value ?? 0) / scale,
    }));
  });
}
