import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import type { Setup } from '../../../contract/schemas/setup';
import { DEFAULT_SHIFTS } from '../../../contract/shifts';
import { DataService } from '../../data/data.service';
import { ClinicService } from '../../session/clinic.service';
import { SessionService } from '../../session/session.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { Submission } from '../../ui/submission';
import { TakeFocus } from '../../ui/take-focus';
import { ZoneField } from '../../ui/zone-field';
import { WeekGrid } from '../shifts/week-grid';
import { shiftsOfWeek, type Week, weekOf } from '../shifts/week-of-shifts';

const STEPS = ['clinic', 'manager', 'doctors', 'weeks'] as const;

interface DoctorDraft {
  name: string;
  email: string;
  slotMinutes: number;
  week: Week;
}

/** From an empty database to a bookable clinic. Nothing is stored until the last step. */
@Component({
  selector: 'db-setup-wizard',
  imports: [FormsModule, RouterLink, ErrorSummary, Field, TakeFocus, WeekGrid, ZoneField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  templateUrl: './setup-wizard.html',
  styles: `
    :host {
      max-width: 46rem;
    }
  `,
})
export class SetupWizard {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly router = inject(Router);
  private readonly token = inject(ActivatedRoute).snapshot.fragment ?? '';
  protected readonly settings = inject(ClinicService).settings;

  protected readonly steps = STEPS;
  protected readonly step = signal(0);
  protected readonly submission = new Submission();

  protected readonly clinic = {
    name: '',
    address: '',
    phone: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
  protected readonly manager = { name: '', email: '', password: '' };
  protected readonly doctors: DoctorDraft[] = [
    { name: '', email: '', slotMinutes: 30, week: weekOf(DEFAULT_SHIFTS) },
  ];
  protected weeks = 8;
  protected showsPassword = false;

  /** Checks the setup token at once, so that nobody fills in the form only to find it invalid. */
  protected readonly linkCheck = this.data.watch({
    params: () => this.token,
    load: (token) => this.data.accounts.checkSetup({ token }),
    isAffectedBy: () => false,
  });

  /** A new doctor starts with the hours of the one before. */
  protected addDoctor(): void {
    this.doctors.push(
      ...this.doctors.slice(-1).map((doctor) => ({ ...doctor, name: '', email: '' })),
    );
  }

  protected goOn(): Promise<void> {
    return this.submission.run(async () => {
      const answers = this.answers();
      if (this.step() === STEPS.length - 1) {
        await this.session.adopt(this.data.accounts.setUp(answers));
        await this.router.navigateByUrl('/manager', { replaceUrl: true });
        return;
      }
      const soFar = Object.fromEntries(
        STEPS.slice(0, this.step() + 1).map((part) => [part, answers[part]]),
      );
      await this.data.accounts.checkSetup({ token: this.token, ...soFar });
      this.step.update((step) => step + 1);
    });
  }

  private answers(): Setup {
    const doctors = this.doctors.map(({ name, email, slotMinutes, week }) => ({
      name,
      email: email.trim() || undefined,
      slotMinutes,
      shifts: shiftsOfWeek(week),
    }));
    return {
      token: this.token,
      clinic: this.clinic,
      manager: this.manager,
      doctors,
      weeks: this.weeks,
    };
  }
}
