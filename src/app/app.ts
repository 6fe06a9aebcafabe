import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  untracked,
} from '@angular/core';
import { Router, RouterOutlet } from '@angular/router';
import { DataService } from './data/data.service';
import { DemoBar } from './features/demo/demo-bar';
import { ClinicService } from './session/clinic.service';
import { LanguageService } from './session/language.service';
import { SessionService } from './session/session.service';
import { keepFocus } from './shell/keep-focus';
import { TopBar } from './shell/top-bar';
import { LoadState } from './ui/load-state';

@Component({
  selector: 'db-root',
  imports: [RouterOutlet, DemoBar, LoadState, TopBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './app.html',
  styleUrl: './app.scss',
})
export class App {
  private readonly router = inject(Router);
  protected readonly data = inject(DataService);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);

  private readonly needsTotp = computed(() => this.session.account()?.needsTotp === true);

  constructor() {
    inject(LanguageService);
    keepFocus();

    // When a session ends, or another tab changes it, the open page faces its guards again.
    effect(() => {
      this.session.accountId();
      this.needsTotp();
      if (this.router.navigated && !untracked(this.router.currentNavigation)) {
        untracked(
          () => void this.router.navigateByUrl(this.router.url, { onSameUrlNavigation: 'reload' }),
        );
      }
    });
  }
}
