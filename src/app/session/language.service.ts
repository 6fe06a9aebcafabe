import { effect, inject, Injectable, untracked } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import type { Language } from '../../contract/languages';
import { MessagesApi } from '../data/areas/messages-api';
import { DataService } from '../data/data.service';
import { problemOf } from '../data/http/api-problem';
import {
  attemptedLanguage,
  chosenLanguage,
  languageFor,
  rememberLanguage,
} from '../language/language';
import { SessionService } from './session.service';

/** Keeps the page's language right as people sign in and out, and their messages in the same one. */
@Injectable({ providedIn: 'root' })
export class LanguageService {
  private readonly data = inject(DataService);
  private readonly session = inject(SessionService);
  private readonly router = inject(Router);

  constructor() {
    this.router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) void this.session.known.then(() => this.follow());
    });
    effect(() => {
      if (this.session.patientAccountId())
        untracked(() => void this.agreeWithAccount().catch(problemOf));
    });
  }

  choose(language: Language): void {
    if (rememberLanguage(language)) location.reload();
  }

  private follow(): void {
    if (languageFor(this.router.url, this.session.account()) !== attemptedLanguage())
      location.reload();
  }

  /**
   * Saves this browser's language to the account. If none was chosen in this browser, it takes the
   * account's instead.
   */
  private async agreeWithAccount(): Promise<void> {
    const { language } = await this.data.area(MessagesApi).preferences();
    const mine = languageFor('/book', null);
    if (language === mine) return;
    if (language && !chosenLanguage()) this.choose(language);
    else await this.data.area(MessagesApi).prefer({ language: mine });
  }
}
