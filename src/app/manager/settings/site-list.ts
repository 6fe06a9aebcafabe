import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Site } from '../../../contract/schemas/sites';
import { ClinicService } from '../../session/clinic.service';
import { dialogWith } from '../../ui/dialog-frame';
import { SiteDialog } from './site-dialog';

@Component({
  selector: 'db-site-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack tight' },
  template: `
    <div class="row">
      <h2 i18n>Sites</h2>
      <button class="button push" type="button" (click)="open(null)" i18n>Add a site</button>
    </div>
    <ul class="records">
      @for (site of clinic.allSites(); track site.id) {
        <li>
          <span class="main">
            <button class="link" type="button" (click)="open(site)">{{ site.name }}</button>
            <span class="muted small as-typed">{{ site.address }}</span>
          </span>
          @if (site.archived) {
            <span class="tag" i18n>Archived</span>
          }
          <span class="small">{{ site.phone }}</span>
        </li>
      }
    </ul>
  `,
  styles: `
    .records > li {
      padding-inline: 0;
    }
  `,
})
export class SiteList {
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  protected open(site: Site | null): void {
    this.dialog.open(SiteDialog, dialogWith(site, 'input'));
  }
}
