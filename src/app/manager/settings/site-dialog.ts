import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import type { Site } from '../../../contract/schemas/sites';
import { FIRST_SITE } from '../../../contract/sites';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import type { Written } from '../../data/http/api-client';
import { ApiProblem, problemOf } from '../../data/http/api-problem';
import { ClinicService } from '../../session/clinic.service';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';

@Component({
  selector: 'db-site-dialog',
  imports: [FormsModule, DialogFrame, ErrorSummary, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './site-dialog.html',
})
export class SiteDialog {
  private readonly rota = inject(DataService).area(RotaEditingApi);
  private readonly clinic = inject(ClinicService);

  protected readonly newHeading = $localize`Add a site`;
  protected readonly form = new Editor(
    inject<Site | null>(MAT_DIALOG_DATA),
    (site) => ({
      name: site?.name ?? '',
      address: site?.address ?? '',
      phone: site?.phone ?? '',
      directions: site?.directions ?? '',
    }),
    async (site) => (await this.rota.sites()).find(({ id }) => id === site?.id),
  );
  private readonly finish = injectFinish(this.form);

  protected readonly canArchive = (this.form.record()?.id ?? FIRST_SITE) !== FIRST_SITE;
  /** Until there is a second site, nobody has had a reason to name the first. */
  protected readonly firstSite =
    this.clinic.allSites().length === 1 ? this.clinic.allSites()[0] : undefined;
  protected readonly firstName = signal(this.firstSite?.name ?? '');

  protected save(): Promise<void> {
    const site = this.form.record();
    return this.finish(
      () => (site ? this.rota.editSite(site, this.form.values()) : this.add()),
      $localize`${this.form.fields.name()}:name: saved.`,
    );
  }

  protected toggleArchived(site: Site): Promise<void> {
    const message = site.archived
      ? $localize`${site.name}:name: restored.`
      : $localize`${site.name}:name: archived.`;
    return this.finish(() => this.rota.editSite(site, { archived: !site.archived }), message);
  }

  /** The new site comes last, so that the Undo on offer takes it away. */
  private async add(): Promise<Written<Site>> {
    const values = this.form.values();
    if (!values.name.trim()) throw ApiProblem.inFields({ name: $localize`Enter a name.` });
    const first =
      this.firstSite && (await this.rota.sites()).find(({ id }) => id === this.firstSite?.id);
    if (first && first.name !== this.firstName().trim()) {
      await this.rota.editSite(first, { name: this.firstName() }).catch((error: unknown) => {
        const firstName = problemOf(error).errors['name'];
        throw firstName ? ApiProblem.inFields({ firstName }) : error;
      });
    }
    return this.rota.addSite(values);
  }
}
