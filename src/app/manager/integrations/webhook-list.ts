import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import type { MadeWebhook, Webhook } from '../../../contract/schemas/integration';
import { IntegrationsApi } from '../../data/areas/integrations-api';
import { DataService } from '../../data/data.service';
import { askFirst } from '../../ui/confirm-dialog';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { LoadState } from '../../ui/load-state';
import { OneTimeSecret } from '../../ui/one-time-secret';
import { Submission } from '../../ui/submission';
import { Toasts } from '../../ui/toasts';
import { DeliveryList } from '../messages/delivery-list';
import { MakerNote } from './maker-note';

@Component({
  selector: 'db-webhook-list',
  imports: [FormsModule, DeliveryList, ErrorSummary, Field, LoadState, MakerNote, OneTimeSecret],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h2 i18n>Webhooks</h2>
    <p class="muted" i18n>
      Each address hears of every change to an appointment, with ids and times and no names.
    </p>
    <db-load-state [of]="webhooks" />
    @for (hook of webhooks.value(); track hook.id) {
      <div class="stack tight" role="group" [attr.aria-label]="hook.url">
        <p>
          <strong>{{ hook.url }}</strong>&ngsp;
          @if (!hook.active) {
            <span class="tag tone-closed" i18n>Off</span>
          }
        </p>
        <db-maker-note [maker]="hook.madeBy" />
        <div class="row">
          <button class="button" type="button" [disabled]="!hook.active" (click)="test(hook)" i18n>
            Send a test
          </button>
          <button
            class="button"
            type="button"
            [attr.aria-expanded]="logOf() === hook.id"
            (click)="logOf.set(logOf() === hook.id ? '' : hook.id)"
            i18n
          >
            Deliveries
          </button>
          <button class="button" type="button" (click)="toggle(hook)">
            @if (hook.active) {
              <ng-container i18n>Turn off</ng-container>
            } @else {
              <ng-container i18n>Turn on</ng-container>
            }
          </button>
          <button class="button danger push" type="button" (click)="delete(hook)" i18n>
            Delete…
          </button>
        </div>
        @if (made(); as made) {
          @if (made.id === hook.id) {
            <db-one-time-secret
              class="callout"
              role="status"
              label="Signing secret"
              i18n-label
              hint="It is shown only now. The receiver checks each delivery with it."
              i18n-hint
              [link]="made.secret"
            />
          }
        }
        @if (logOf() === hook.id) {
          <db-delivery-list [webhookId]="hook.id" />
        }
      </div>
    }
    <form class="stack tight" (ngSubmit)="add()">
      <db-error-summary [problem]="submission.problem()" />
      <db-field label="Address of a new webhook" i18n-label [error]="submission.errorFor('url')">
        <input name="url" type="url" autocomplete="off" [(ngModel)]="url" />
      </db-field>
      <p><button class="button primary" type="submit" i18n>Add the webhook</button></p>
    </form>
  `,
})
export class WebhookList {
  private readonly data = inject(DataService);
  private readonly dialog = inject(MatDialog);
  private readonly toasts = inject(Toasts);

  protected readonly url = signal('');
  protected readonly logOf = signal('');
  protected readonly made = signal<MadeWebhook | undefined>(undefined);
  protected readonly submission = new Submission();
  protected readonly webhooks = this.data.watch({
    params: () => 'webhooks',
    load: () => this.data.area(IntegrationsApi).webhooks(),
    isAffectedBy: (changes) => changes.clinic || changes.history,
  });

  protected add(): Promise<void> {
    return this.submission.run(async () => {
      this.made.set((await this.data.area(IntegrationsApi).addWebhook(this.url())).value);
      this.url.set('');
    });
  }

  protected test(hook: Webhook): void {
    this.logOf.set(hook.id);
    void this.toasts.warnIfRefused(this.data.area(IntegrationsApi).testWebhook(hook));
  }

  protected toggle(hook: Webhook): void {
    void this.toasts.warnIfRefused(this.data.area(IntegrationsApi).toggleWebhook(hook));
  }

  protected delete(hook: Webhook): void {
    askFirst(this.dialog, {
      heading: $localize`Delete this webhook?`,
      consequence: $localize`Its secret, its log and whatever is still queued for ${hook.url}:address: go too.`,
      verb: $localize`Delete the webhook`,
      act: () => this.data.area(IntegrationsApi).deleteWebhook(hook),
    });
  }
}
