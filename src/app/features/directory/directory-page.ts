import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { RouterLink } from '@angular/router';
import { DataService } from '../../data/data.service';
import { SessionService } from '../../session/session.service';
import { dialogWith } from '../../ui/dialog-frame';
import { Icon } from '../../ui/icon';
import { LoadState } from '../../ui/load-state';
import { injectSetParams } from '../../ui/view-params';
import { PatientFacts } from '../patient-search/patient-facts';
import { detailsOf } from '../patient-search/patient-line';
import { ErasureNotice } from '../privacy/erasure-notice';
import { PatientDialog } from './patient-dialog';

const PAGE_SIZE = 50;
const A_TO_Z = Array.from({ length: 26 }, (_, index) => String.fromCharCode(65 + index));

@Component({
  selector: 'db-directory-page',
  imports: [RouterLink, ErasureNotice, Icon, LoadState, PatientFacts],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page stack' },
  templateUrl: './directory-page.html',
  styles: `
    input[type='search'] {
      flex: 1 1 18rem;
      width: 0;
    }

    @media (max-width: 599px) {
      .surname {
        display: none;
      }
    }

    .initials {
      display: flex;
      gap: 3px;
      overflow-x: auto;

      @media (min-width: 800px) {
        flex-wrap: wrap;
      }

      .button {
        flex: none;
        flex-direction: column;
        gap: 0;
        padding: 3px 6px;
        outline-offset: -2px;
      }

      small {
        font-weight: 400;
      }
    }
  `,
})
export class DirectoryPage {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);
  protected readonly session = inject(SessionService);
  protected readonly setParams = injectSetParams();

  readonly q = input<string>();
  readonly initial = input<string>();
  readonly archived = input(false, { transform: (value?: string) => value === 'true' });

  protected readonly detailsOf = detailsOf;

  protected readonly patients = this.data.watchPages({
    params: () => ({
      q: this.q(),
      initial: this.initial(),
      archived: this.archived(),
      suggest: true,
      limit: PAGE_SIZE,
    }),
    loadPage: (query, cursor) => this.data.patients.search({ ...query, cursor }),
    isAffectedBy: (changes) => changes.patients,
  });

  private readonly counts = this.data.watch({
    params: () => 'initials',
    load: () => this.data.patients.initials(),
    isAffectedBy: (changes) => changes.patients,
  });

  /** A to Z keep their places, and the letters of other scripts follow. */
  protected readonly initials = computed(() => {
    const counts = new Map(this.counts.value()?.map(({ initial, count }) => [initial, count]));
    return [...new Set([...A_TO_Z, ...counts.keys()])].map((initial) => ({
      initial,
      count: counts.get(initial) ?? 0,
    }));
  });
  protected readonly total = computed(() =>
    this.initials().reduce((sum, { count }) => sum + count, 0),
  );

  protected add(): void {
    this.dialog.open(PatientDialog, dialogWith(null, 'input'));
  }
}
