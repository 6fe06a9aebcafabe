import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { groupBy } from '../../../contract/group-by';
import type { Appointment } from '../../../contract/schemas/appointments';
import {
  addDays,
  addMinutes,
  daysFrom,
  type LocalDate,
  startOfMonth,
} from '../../../contract/wall-clock';
import type { Box } from '../../calendar/box';
import { MonthGrid } from '../../calendar/month-grid';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { DateNav } from '../../ui/date-nav';
import { ignoreSecondClicks } from '../../ui/double-clicks';
import { LoadState } from '../../ui/load-state';
import { Toasts } from '../../ui/toasts';
import { dateParam, injectSetParams } from '../../ui/view-params';
import { WhenPipe } from '../../ui/when.pipe';
import { UndoService } from '../../undo/undo.service';
import { injectOpenItem } from '../diary/diary-items';
import { PatientFacts } from '../patient-search/patient-facts';
import { AtSitePipe } from '../sites/site-name';

const DAYS_AHEAD = 30;
const PAGE_SIZE = 50;

/** Who is due for a follow-up and has nothing booked. */
@Component({
  selector: 'db-recalls-page',
  imports: [AtSitePipe, DateNav, LoadState, MonthGrid, PatientFacts, WhenPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './recalls-page.html',
  styles: `
    .month {
      overflow: hidden;
      padding: 0;
    }
  `,
})
export class RecallsPage {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);
  protected readonly clinic = inject(ClinicService);
  protected readonly setParams = injectSetParams();
  protected readonly open = injectOpenItem();

  readonly view = input<string>();
  /** The month on show, or in the list the one day to list. */
  readonly date = input(undefined, { transform: dateParam });

  protected readonly isMonth = computed(() => this.view() === 'month');
  protected readonly month = computed(() => {
    const day = this.date() ?? this.clinic.today();
    return { from: startOfMonth(day), to: startOfMonth(day, 1) };
  });

  protected readonly list = this.data.watchPages({
    params: () => {
      const date = this.date();
      if (this.isMonth()) return undefined;
      return date ? daysFrom(date, 1) : { to: addDays(this.clinic.today(), DAYS_AHEAD + 1) };
    },
    loadPage: (range, cursor) =>
      this.data.area(CareApi).recalls({ ...range, limit: PAGE_SIZE, cursor }),
    isAffectedBy: () => true,
  });

  protected readonly ofMonth = this.data.watch({
    params: () => (this.isMonth() ? this.month() : undefined),
    load: (range) => this.data.area(CareApi).allRecalls(range),
    isAffectedBy: () => true,
  });

  protected readonly boxes = computed(() =>
    [...groupBy(this.ofMonth.value() ?? [], ({ followUp }) => followUp?.dueDate ?? '')].map(
      ([date, visits]): Box<LocalDate> => {
        const isOverdue = date < this.clinic.today();
        const detail = isOverdue ? $localize`overdue` : $localize`due`;
        const title = String(visits.length);
        return {
          id: date,
          item: date,
          start: addMinutes(date, 0),
          end: addMinutes(date, 1),
          tone: isOverdue ? 'waiting' : 'free',
          mark: isOverdue ? 'waiting' : undefined,
          title,
          detail,
          label: `${words().day(date)}: ${title} ${detail}`,
        };
      },
    ),
  );

  constructor() {
    ignoreSecondClicks('li button');
  }

  protected step(direction: number): void {
    void this.setParams({ date: startOfMonth(this.month().from, direction) });
  }

  protected invite(visit: Appointment): void {
    const message = $localize`${visit.patientName}:patient: is invited to book.`;
    void this.toasts.warnIfRefused(
      this.data
        .area(CareApi)
        .invite(visit)
        .then((written) => this.undo.announce(written, message)),
    );
  }
}
