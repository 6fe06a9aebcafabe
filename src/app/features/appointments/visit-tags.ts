import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Appointment } from '../../../contract/schemas/appointments';
import { SIGN_NAMES, signsOf } from './visit-notes';

/** Marks a squeeze-in, and a visit by phone or video. It takes no room for an ordinary one. */
@Component({
  selector: 'db-visit-tags',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': 'signs().length === 0' },
  template: `
    @for (sign of signs(); track sign) {
      <span class="tag" [class.squeezed]="sign === 'squeezed'">{{ names[sign] }}</span>
    }
  `,
  styles: `
    :host {
      --fill: var(--sunken);
      --ink: var(--text);

      display: inline-flex;
      flex-wrap: wrap;
      gap: 4px;
    }

    .squeezed {
      outline: 1px dashed;
      outline-offset: -1px;
    }
  `,
})
export class VisitTags {
  readonly visit = input.required<Appointment>();

  protected readonly names = SIGN_NAMES;
  protected readonly signs = computed(() => signsOf(this.visit()));
}
