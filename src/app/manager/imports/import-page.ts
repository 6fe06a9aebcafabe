import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { ENCODINGS, type ImportKind } from '../../../contract/imports';
import { LIMITS } from '../../../contract/limits';
import type { ImportOptions, ImportPreview, ImportResult } from '../../../contract/schemas/imports';
import { capitalised } from '../../../contract/wording';
import { ImportsApi } from '../../data/areas/imports-api';
import { DataService } from '../../data/data.service';
import { ApiProblem } from '../../data/http/api-problem';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { Submission } from '../../ui/submission';
import { UndoService } from '../../undo/undo.service';
import { EventList } from './event-list';
import { ImportSummary } from './import-summary';
import { TablePreview } from './table-preview';

/** The server keeps no upload, so each preview sends the file again. */
@Component({
  selector: 'db-import-page',
  imports: [FormsModule, ErrorSummary, EventList, Field, ImportSummary, LoadState, TablePreview],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './import-page.html',
  styles: `
    .columns {
      grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr));
    }

    progress {
      flex: 1;
      accent-color: var(--accent);
    }
  `,
})
export class ImportPage {
  private readonly data = inject(DataService);
  private readonly undo = inject(UndoService);
  protected readonly clinic = inject(ClinicService);

  protected readonly words = words;
  protected readonly capitalised = capitalised;
  protected readonly encodings = ENCODINGS;
  protected readonly submission = new Submission();
  protected readonly kind = signal<ImportKind>('patients');
  protected readonly isCalendar = computed(() => this.kind() === 'closures');
  protected readonly sendMail = signal(false);
  protected readonly upload = signal<{ id: string; file: File } | undefined>(undefined);

  private readonly subject = computed(() => `${this.kind()} ${this.upload()?.id ?? ''}`);
  protected readonly options = linkedSignal({
    source: this.subject,
    computation: (): ImportOptions => ({}),
  });
  protected readonly result = linkedSignal({
    source: this.subject,
    computation: (): ImportResult | undefined => undefined,
  });

  protected readonly query = this.data.watch({
    params: () => {
      const upload = this.upload();
      return upload && { ...upload, kind: this.kind(), options: this.options() };
    },
    load: ({ kind, file, options }) =>
      file.size > LIMITS.importBytes
        ? Promise.reject(
            new ApiProblem('too-large', $localize`The file is larger than 20 MB. Split it.`),
          )
        : this.data.area(ImportsApi).preview(kind, file, options),
    isAffectedBy: () => false,
  });
  /** Stays while a changed option loads, so that the control in use keeps the focus. */
  protected readonly preview = linkedSignal({
    source: () => ({ subject: this.subject(), loaded: this.query.value() }),
    computation: ({ subject, loaded }, previous): ImportPreview | undefined =>
      loaded ?? (previous?.source.subject === subject ? previous.value : undefined),
  });
  protected readonly progress = this.data.watch({
    params: () => (this.submission.busy() ? this.upload()?.id : undefined),
    load: (id) => this.data.area(ImportsApi).progress(id),
    isAffectedBy: () => false,
    pollMillis: 400,
  });

  protected choose(file: File | undefined): void {
    if (file && /\.ic(s|al)$/i.test(file.name)) this.kind.set('closures');
    this.upload.set(file && { file, id: crypto.getRandomValues(new Uint32Array(2)).join('-') });
  }

  protected change(options: ImportOptions): void {
    this.options.update((earlier) => ({ ...earlier, ...options }));
  }

  protected start(): Promise<void> {
    return this.submission.run(async () => {
      const upload = this.upload();
      if (!upload) return;
      const written = await this.data.area(ImportsApi).run(this.kind(), upload.file, {
        ...this.options(),
        sendMail: this.sendMail(),
        progressId: upload.id,
      });
      this.result.set(written.value);
      this.undo.announce(written, $localize`Imported.`);
    });
  }
}
