import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  model,
  signal,
  untracked,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { FieldErrors } from '../../../contract/problem';
import { rulesOfShift } from '../../../contract/shifts';
import { addDays, isLocalDate, type LocalDate } from '../../../contract/wall-clock';
import { sameJson } from '../../data/live/live-query';
import { ClinicService } from '../../session/clinic.service';
import { DateInput } from '../../ui/date-input';
import { Field } from '../../ui/field';
import { ComingWeeks } from './coming-weeks';
import { DateFields } from './date-fields';
import { describeDates } from './describe-shifts';
import type { SlotLengths } from './split-fields';
import { cutTerm, isWithin, locateErrors, shiftsOfTerms, type Term } from './terms';
import { type RuleContext, WeekGrid } from './week-grid';
import { tidy, type Week, weekOf } from './week-of-shifts';

/** A calendar's shifts, one term at a time. */
@Component({
  selector: 'db-hours-editor',
  imports: [FormsModule, ComingWeeks, DateFields, Field, WeekGrid, DateInput],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './hours-editor.html',
  styles: `
    :host {
      --gap: 10px;
    }

    .links {
      column-gap: 16px;
    }

    .change {
      align-items: end;
    }

    summary {
      font-weight: 600;
      cursor: pointer;
    }
  `,
})
export class HoursEditor {
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly clinic = inject(ClinicService);

  readonly terms = model.required<Term[]>();
  /** As the server has them. */
  readonly savedTerms = input.required<Term[]>();
  readonly lengths = input.required<SlotLengths>();
  /** The server's errors on `shiftsOfTerms(terms)`. */
  readonly errors = input.required<FieldErrors>();

  protected readonly describeDates = describeDates;
  protected readonly undated = $localize`No dates`;
  protected readonly shifts = computed(() => shiftsOfTerms(this.terms()));
  private readonly cellErrors = computed(() => locateErrors(this.terms(), this.errors()));

  /** It starts at the term in force. */
  protected readonly index = linkedSignal<Term[], number>({
    source: this.terms,
    computation: (terms, previous) => {
      const inForce = terms.findIndex(({ to }) => !to || to > untracked(this.clinic.today));
      return Math.min(terms.length - 1, previous?.value ?? (inForce < 0 ? Infinity : inForce));
    },
  });
  protected readonly term = computed(() => this.terms()[this.index()] ?? { week: weekOf([]) });
  protected readonly soonest = computed(() => {
    const { from = '' } = this.term();
    return from > this.clinic.today() ? from : this.clinic.today();
  });
  /** New hours show beside the last week of the old. */
  protected readonly weeksFrom = computed(() =>
    this.soonest() > addDays(this.clinic.today(), 7)
      ? addDays(this.soonest(), -7)
      : this.clinic.today(),
  );

  protected readonly datesError = computed(() => {
    const { from, to } = this.term();
    return from && to && to <= from ? $localize`The last day is before the first.` : undefined;
  });
  protected readonly ruleContext = computed<RuleContext>(() => ({
    ...this.lengths(),
    soonest: this.soonest(),
    errors: this.datesError() ? [] : this.cellErrors().filter(({ term }) => term === this.index()),
  }));
  /** Empty if the shifts are at several. */
  protected readonly siteId = computed(() => {
    const ids = this.term().week.flatMap((shifts) => shifts.map((one) => rulesOfShift(one).siteId));
    return new Set(ids).size === 1 ? ids[0] : '';
  });

  /** These two stay once they are shown, so that clearing a date does not take its field away. */
  protected readonly showsDates = linkedSignal<boolean, boolean>({
    source: () => this.terms().some(({ from, to }) => from ?? to),
    computation: (hasDates, previous) => hasDates || Boolean(previous?.value),
  });
  protected readonly showsWeeks = linkedSignal<boolean, boolean>({
    source: () => this.shifts().some(({ from, to }) => from ?? to),
    computation: (hasDates, previous) => hasDates || Boolean(previous?.value),
  });

  protected readonly isChanging = signal(false);
  protected readonly changeDate = signal('');
  protected readonly changeError = signal<string | undefined>(undefined);
  /** People change the hours first as often as they choose the date first. */
  protected readonly defersEdits = signal(true);
  protected readonly isEdited = computed(() => {
    const saved = this.savedWeekOf(this.term());
    return saved !== undefined && !sameJson(saved, this.term().week);
  });

  constructor() {
    // A refusal may be about a term that is out of sight.
    effect(() => {
      const errors = this.errors();
      untracked(() => {
        const faulty = locateErrors(this.terms(), errors).map(({ term }) => term);
        if (!faulty.includes(this.index())) this.index.set(faulty[0] ?? this.index());
      });
    });
  }

  /** A date that was typed and not taken up would be lost on saving. False if there was one, which now shows its effect. */
  settle(): boolean {
    if (!this.isChanging() || !this.changeDate()) return true;
    this.changeHours();
    return false;
  }

  protected set(changes: Partial<Term>): void {
    this.terms.update((terms) => terms.with(this.index(), { ...this.term(), ...changes }));
  }

  protected setSite(siteId: string): void {
    this.set({ week: this.term().week.map((day) => day.map((one) => tidy({ ...one, siteId }))) });
  }

  protected setFrom(from: LocalDate | undefined): void {
    this.endTermBeforeAt(from);
    this.set({ from });
  }

  protected removeTerm(): void {
    const index = this.index();
    this.endTermBeforeAt(this.term().to);
    this.terms.update((terms) => terms.toSpliced(index, 1));
    this.index.set(Math.max(0, index - 1));
  }

  protected changeHours(): void {
    const [terms, date] = [this.terms(), this.changeDate()];
    if (!isLocalDate(date) || date < this.clinic.today()) {
      this.changeError.set($localize`Enter today or a later date.`);
      return;
    }
    const index = terms.findLastIndex(({ from = '' }) => from <= date);
    const term = terms[index];
    if (!term) {
      this.changeError.set($localize`The hours begin after that day. Change their first day.`);
      return;
    }
    if (isWithin(term, date)) {
      const defers = this.defersEdits() && term === this.term();
      const week = (defers && this.savedWeekOf(term)) || term.week;
      const [[before], [, after]] = [cutTerm({ ...term, week }, date), cutTerm(term, date)];
      this.terms.set(terms.toSpliced(index, 1, before, after));
    } else if (term.from !== date) {
      // The term is over by then, so its week is taken up again.
      const [, resumed] = cutTerm({ ...term, to: terms[index + 1]?.from }, date);
      this.terms.set(terms.toSpliced(index + 1, 0, resumed));
    }
    this.index.set(term.from === date ? index : index + 1);
    this.changeError.set(undefined);
    this.isChanging.set(false);
    afterNextRender(() => this.host.querySelector<HTMLElement>('[aria-pressed=true]')?.focus(), {
      injector: this.injector,
    });
  }

  private savedWeekOf({ from, to }: Term): Week | undefined {
    return this.savedTerms().find((saved) => saved.from === from && saved.to === to)?.week;
  }

  /** Keeps the term before this one running up to it, if it did. */
  private endTermBeforeAt(to: LocalDate | undefined): void {
    const [index, { from }] = [this.index(), this.term()];
    this.terms.update((terms) =>
      terms.map((term, place) =>
        place === index - 1 && term.to === from ? { ...term, to } : term,
      ),
    );
  }
}
