import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import type { ApiKey, MadeApiKey } from '../../../contract/schemas/integration';
import { IntegrationsApi } from '../../data/areas/integrations-api';
import { DataService } from '../../data/data.service';
import { askFirst } from '../../ui/confirm-dialog';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { OneTimeSecret } from '../../ui/one-time-secret';
import { Submission } from '../../ui/submission';
import { WhenPipe } from '../../ui/when.pipe';
import { LinkedAccounts } from './linked-accounts';
import { MakerNote } from './maker-note';

@Component({
  selector: 'db-key-list',
  imports: [
    FormsModule,
    ErrorSummary,
    Field,
    LinkedAccounts,
    LoadState,
    MakerNote,
    OneTimeSecret,
    WhenPipe,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2 i18n>API keys</h2>
    <p class="muted" i18n>A key sees what a manager sees, so keep it as you would a password.</p>
    <db-load-state [of]="keys" />
    @for (key of keys.value(); track key.id) {
      <div class="row">
        <strong [id]="'key-' + key.id">{{ key.name }}</strong>
        @if (key.readOnly) {
          <span class="tag" i18n>Read-only</span>
        } @else {
          <span class="tag tone-waiting" i18n>Read and write</span>
        }
        <span class="muted small">{{ key.createdAt | when: 'date' }}</span>
        <db-maker-note [maker]="key.madeBy" />
        <button
          class="button danger push"
          type="button"
          [attr.aria-describedby]="'key-' + key.id"
          (click)="revoke(key)"
          i18n
        >
          Revoke…
        </button>
      </div>
      @if (made(); as made) {
        @if (made.id === key.id) {
          <db-one-time-secret
            class="callout"
            role="status"
            label="The new key"
            i18n-label
            hint="It is shown only now. Send it as a Bearer token."
            i18n-hint
            [link]="made.secret"
          />
        }
      }
    }
    @if (revoked(); as key) {
      <div class="callout stack tight">
        <p role="status" i18n>The key has been revoked.</p>
        @if (!key.readOnly) {
          <db-linked-accounts [key]="key" />
        }
      </div>
    }
    <form class="stack tight" (ngSubmit)="make()">
      <db-error-summary [problem]="submission.problem()" />
      <db-field
        label="Name of a new key"
        i18n-label
        hint="The system that will use it. The audit trail shows this name."
        i18n-hint
        [error]="submission.errorFor('name')"
      >
        <input name="name" autocomplete="off" [(ngModel)]="name" />
      </db-field>
      <label class="check"
        ><input name="writes" type="checkbox" [(ngModel)]="writes" /><span i18n
          >It may make changes too</span
        ></label
      >
      <p><button class="button primary" type="submit" i18n>Make a key</button></p>
    </form>
  `,
})
export class KeyList {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);

  protected readonly name = signal('');
  protected readonly writes = signal(false);
  protected readonly made = signal<MadeApiKey | undefined>(undefined);
  protected readonly revoked = signal<ApiKey | undefined>(undefined);
  protected readonly submission = new Submission();
  protected readonly keys = this.data.watch({
    params: () => 'keys',
    load: () => this.data.area(IntegrationsApi).keys(),
    isAffectedBy: (changes) => changes.clinic || changes.history,
  });

  protected make(): Promise<void> {
    return this.submission.run(async () => {
      this.made.set(
        (
          await this.data
            .area(IntegrationsApi)
            .makeKey({ name: this.name(), readOnly: !this.writes() })
        ).value,
      );
      this.name.set('');
    });
  }

  protected revoke(key: ApiKey): void {
    askFirst(this.dialog, {
      heading: $localize`Revoke ${key.name}:name:?`,
      consequence: $localize`The system that uses this key loses its access at once.`,
      details: key.readOnly ? undefined : { component: LinkedAccounts, inputs: { key } },
      verb: $localize`Revoke the key`,
      act: () => this.data.area(IntegrationsApi).revokeKey(key),
    })
      .afterClosed()
      .subscribe((isRevoked) => {
        if (isRevoked) this.revoked.set(key);
      });
  }
}
