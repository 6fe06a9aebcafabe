import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { CodeForm } from '../features/sign-in/code-form';
import { BookingDraft } from './booking-draft';
import { BookingStep } from './booking-step';

@Component({
  selector: 'db-code-step',
  imports: [BookingStep, CodeForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-booking-step heading="Check your email" i18n-heading back="/book/details">
      <db-code-form [email]="draft.answers().email" (signedIn)="goOn()" />
    </db-booking-step>
  `,
})
export class CodeStep {
  private readonly router = inject(Router);
  protected readonly draft = inject(BookingDraft);

  protected goOn(): void {
    // Back from the review leads to the details, since the code has been used.
    void this.router.navigateByUrl('/book/review', { replaceUrl: true });
  }
}
