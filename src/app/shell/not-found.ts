import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';

@Component({
  selector: 'db-not-found',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'narrow-page stack' },
  template: `
    <h1 i18n>Page not found</h1>
    <p i18n>If you typed or pasted the address, check that it is whole.</p>
    <p><a class="button primary" routerLink="/" i18n>Go to the start</a></p>
  `,
})
export class NotFound {}
