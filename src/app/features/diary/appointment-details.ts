import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import type { Appointment } from '../../../contract/schemas/appointments';
import { isLive } from '../../../contract/status';
import type { Overrides } from '../../data/areas/appointments-api';
import { DataService } from '../../data/data.service';
import { problemOf } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { FocusOnShow } from '../../ui/focus-on-show';
import { SpanFields } from '../../ui/span-fields';
import { WhenPipe } from '../../ui/when.pipe';
import { AppointmentActions, canSqueezeIn } from '../appointments/appointment-actions';
import { CancelForm } from '../appointments/cancel-form';
import { DeclineForm } from '../appointments/decline-form';
import { openMove } from '../appointments/move-dialog';
import { nextSteps, type Step, VERB_NAMES } from '../appointments/next-steps';
import { OutcomeNote } from '../appointments/outcome-note';
import { CarePanel } from '../care/care-panel';
import { WaitField } from '../care/wait-field';
import { PatientAlert } from '../patient-search/patient-alert';
import { nameAndTitle } from '../slots/calendar-name';
import { AppointmentTrail } from './appointment-trail';
import { NeedsPanel, type Swap } from './needs-panel';
import type { VisitDraft } from './visit-draft';
import { VisitSummary } from './visit-summary';

/** A visit, and all that staff can do with it. It stands in a dialog, or in the diary's side panel. */
@Component({
  selector: 'db-appointment-details',
  imports: [
    FormsModule,
    RouterLink,
    AppointmentTrail,
    CancelForm,
    CarePanel,
    DeclineForm,
    OutcomeNote,
    ErrorSummary,
    Field,
    NeedsPanel,
    PatientAlert,
    SpanFields,
    FocusOnShow,
    VisitSummary,
    WaitField,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './appointment-details.html',
  styleUrl: './sections.scss',
})
export class AppointmentDetails {
  private readonly data = inject(DataService);
  private readonly actions = inject(AppointmentActions);
  private readonly dialog = inject(MatDialog);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  readonly draft = input.required<VisitDraft>();
  /** Something has been done, and nothing is left unsaved. */
  readonly finished = output();

  protected readonly appointment = computed(() => this.draft().appointment());

  protected readonly patient = this.data.watch({
    params: () => this.appointment().patientId,
    load: (id) => this.data.patients.get(id),
    isAffectedBy: () => false,
  });

  protected readonly nameAndTitle = nameAndTitle;
  protected readonly showsTrail = signal(false);
  /** What the last move was sent with. Undefined if the last thing sent was not a move. */
  private readonly overrides = signal<Overrides | undefined>(undefined);
  protected readonly offersSqueeze = computed(() => {
    const sent = this.overrides();
    return (
      sent &&
      !sent.squeezeIn &&
      canSqueezeIn(this.draft().form.problem(), this.appointment().address)
    );
  });
  protected readonly hasLeftovers = signal(false);
  protected readonly asking = linkedSignal({
    source: this.draft,
    computation: (): 'cancel' | 'decline' | undefined => undefined,
  });
  protected readonly isLive = isLive;

  protected readonly verbNames = VERB_NAMES;
  protected readonly verbs = computed(() => nextSteps(this.appointment(), this.clinic));

  protected changeStatus(verb: Step): void {
    if (verb === 'cancel' || verb === 'decline') this.asking.set(verb);
    else void this.save(() => this.actions.changeStatus(this.appointment(), verb));
  }

  protected stopAsking(): void {
    const opener = `[data-verb=${this.asking()}]`;
    this.asking.set(undefined);
    afterNextRender(() => this.host.querySelector<HTMLElement>(opener)?.focus(), {
      injector: this.injector,
    });
  }

  /** After a change that was made here, and saved at once. */
  protected async refresh(): Promise<void> {
    await this.data.appointments
      .get(this.appointment().id)
      .then((current) => this.draft().follow(current), problemOf);
  }

  protected move(overrides: Overrides = {}): Promise<void> {
    return this.save(async () => {
      this.overrides.set(overrides);
      const moved = await this.actions.move(this.appointment(), {
        ...this.draft().span.read(),
        resourceId: this.draft().form.fields.resourceId(),
        ...overrides,
      });
      if (moved) this.draft().span.reset(moved);
      return moved;
    });
  }

  protected async findAnotherTime(): Promise<void> {
    const moved = await openMove(this.dialog, this.appointment());
    if (!moved) return;
    this.draft().span.reset(moved);
    this.finishWith(moved);
  }

  /** A move may be refused for two reasons in turn, so the first answer is kept. */
  protected moveAnyway(overrides: Overrides): Promise<void> {
    return this.move({ ...this.overrides(), ...overrides });
  }

  protected swap({ oldId, newId }: Swap): Promise<void> {
    return this.save(() => this.actions.swap(this.appointment(), oldId, newId));
  }

  protected saveTexts(): Promise<void> {
    return this.save(() => this.actions.edit(this.appointment(), this.draft().edits()));
  }

  private save(action: () => Promise<Appointment | undefined>): Promise<void> {
    return this.draft().form.run(async () => {
      this.overrides.set(undefined);
      const saved = await action();
      if (saved) this.finishWith(saved);
    });
  }

  /** It is not finished while another part of the form holds something unsaved. */
  protected finishWith(saved: Appointment): void {
    this.draft().follow(saved);
    this.asking.set(undefined);
    this.hasLeftovers.set(this.draft().isUnsaved());
    if (!this.hasLeftovers()) this.finished.emit();
  }
}
