import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { Box } from '../../calendar/box';
import { type DiaryItem, isAppointment } from '../../data/diary';
import { ClinicService } from '../../session/clinic.service';

/** Says what the coloured dots on these boxes stand for. Without a dot it takes up no room. */
@Component({
  selector: 'db-type-legend',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': 'dots().length === 0' },
  template: `
    <ul class="plain-list row muted" aria-label="Visit types" i18n-aria-label>
      @for (dot of dots(); track $index) {
        <li><span class="swatch" [style.--swatch]="dot.color"></span>{{ dot.name }}</li>
      }
    </ul>
  `,
  styles: `
    :host {
      display: block;
      min-width: 0;
    }

    ul {
      gap: 0 12px;
      font-size: 0.8125rem;

      @media (max-width: 799px) {
        column-gap: 8px;
        font-size: 0.75rem;
      }
    }
  `,
})
export class TypeLegend {
  private readonly clinic = inject(ClinicService);

  readonly boxes = input.required<Box<DiaryItem>[]>();

  protected readonly dots = computed(() => {
    const dots = new Map<string, { name: string; color: string }>();
    for (const { item, color } of this.boxes()) {
      if (!color || !isAppointment(item)) continue;
      // A step without a type has the colour of its plan.
      const name = this.clinic.visitType(item.visitTypeId)?.name ?? item.chain?.name;
      if (name) dots.set(color + name, { name, color });
    }
    return [...dots.values()].sort((a, b) => a.name.localeCompare(b.name));
  });
}
