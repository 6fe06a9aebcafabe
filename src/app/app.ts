import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { DataService } from './data/data.service';
import { DemoBar } from './features/demo/demo-bar';
import { ClinicService } from './session/clinic.service';
import { LanguageService } from './session/language.service';
import { SessionService } from './session/session.service';
import { guardOpenPage } from './shell/guard-open-page';
import { keepFocus } from './shell/keep-focus';
import { watchPageLoading } from './shell/page-loading';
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
  protected readonly data = inject(DataService);
  protected readonly session = inject(SessionService);
  protected readonly clinic = inject(ClinicService);
  protected readonly showsPage = guardOpenPage();
  protected readonly page = watchPageLoading();

  constructor() {
    inject(LanguageService);
    keepFocus();
  }
}
