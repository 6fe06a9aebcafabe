import { LocationStrategy } from '@angular/common';
import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter, TitleStrategy, withComponentInputBinding } from '@angular/router';
import { routes } from './app.routes';
import { ClinicTitles } from './shell/clinic-titles';
import { DialogHistory } from './ui/dialog-history';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
    { provide: LocationStrategy, useExisting: DialogHistory },
    { provide: TitleStrategy, useExisting: ClinicTitles },
  ],
};
