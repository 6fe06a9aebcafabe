import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/app';
import { appConfig } from './app/app.config';
import { loadLanguage } from './app/language/language';

const report = (error: unknown): void => console.error(error);

// A page in English is better than none.
loadLanguage()
  .catch(report)
  .then(() => bootstrapApplication(App, appConfig))
  .catch(report);
