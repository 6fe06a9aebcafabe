import { effect, inject, Injectable, signal } from '@angular/core';
import { type RouterStateSnapshot, TitleStrategy } from '@angular/router';
import { ClinicService } from '../session/clinic.service';

/** Titles a tab with the page and the clinic. */
@Injectable({ providedIn: 'root' })
export class ClinicTitles extends TitleStrategy {
  private readonly page = signal<string | undefined>(undefined);

  constructor() {
    super();
    const clinic = inject(ClinicService);
    effect(
      () =>
        (document.title = [this.page(), clinic.name() || 'Daybook'].filter(Boolean).join(' · ')),
    );
  }

  override updateTitle(snapshot: RouterStateSnapshot): void {
    this.page.set(this.buildTitle(snapshot));
  }
}
