import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  ViewEncapsulation,
} from '@angular/core';
import { DayPilot } from '@daypilot/daypilot-lite-angular';
import { dateOf, type DateRange, type LocalDate, startOfMonth } from '../../contract/wall-clock';
import { words } from '../language/words';
import { ClinicService } from '../session/clinic.service';
import type { Box } from './box';
import { fromDayPilot, itemOf, localeConfig, toEvent } from './daypilot-data';
import { element } from './markup';
import { mount } from './mount';

/**
 * A month of days. DayPilot cannot fold a full day into "3 more", so give it a few summaries for
 * each day.
 */
@Component({
  selector: 'db-month-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  host: { tabindex: '0', role: 'group' },
  template: '',
  styleUrls: ['./boxes.scss', './month-grid.scss'],
})
export class MonthGrid<T> {
  private readonly clinic = inject(ClinicService);

  readonly month = input.required<LocalDate>();
  readonly boxes = input.required<Box<T>[]>();
  readonly opened = output<T>();
  readonly selected = output<DateRange>();

  private readonly config = computed((): DayPilot.MonthConfig => {
    const month = startOfMonth(this.month());
    const today = this.clinic.today();
    return {
      ...localeConfig(this.clinic.settings()),
      startDate: month,
      headerHeight: 40,
      cellHeaderHeight: 32,
      cellHeight: 116,
      eventHeight: 24,
      lineSpace: 2,
      eventBarVisible: false,
      showToolTip: false,
      eventMoveHandling: 'Disabled',
      eventResizeHandling: 'Disabled',
      events: this.boxes().map((box) => toEvent(box)),
      onBeforeHeaderRender: ({ header }) => (header.html = header.html.slice(0, 3)),
      onBeforeCellRender: ({ cell }) => {
        const date = dateOf(fromDayPilot(cell.start));
        const attributes = {
          class: date === today ? 'day today' : 'day',
          'data-date': date,
          title: words().day(date),
        };
        cell.properties.business = startOfMonth(date) === month;
        cell.properties.headerHtml = element(
          'span',
          attributes,
          String(cell.start.getDay()),
        ).outerHTML;
      },
      onEventClick: ({ e }) => this.opened.emit(itemOf(e) as T),
      onTimeRangeSelected: ({ start, end, control }) => {
        control.clearSelection();
        if (this.mounted.isAbandoned()) return;
        this.selected.emit({ from: dateOf(fromDayPilot(start)), to: dateOf(fromDayPilot(end)) });
      },
    };
  });

  private readonly mounted = mount((host, config) => new DayPilot.Month(host, config), this.config);
}
