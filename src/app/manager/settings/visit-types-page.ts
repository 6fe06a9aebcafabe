import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { VisitType } from '../../../contract/schemas/visit-types';
import { isOrdinary } from '../../../contract/visit-types';
import { ClinicService } from '../../session/clinic.service';
import { dialogWith } from '../../ui/dialog-frame';
import { TemplateList } from './template-list';
import { VideoLinkNotice } from './video-link-notice';
import { VisitTypeDialog } from './visit-type-dialog';

@Component({
  selector: 'db-visit-types-page',
  imports: [TemplateList, VideoLinkNotice],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  template: `
    <div class="row">
      <h1 i18n>Visit types</h1>
      <button class="button primary push" type="button" (click)="open(null)" i18n>
        Add a type
      </button>
    </div>
    @if (hasVideo()) {
      <db-video-link-notice />
    }
    @if (withoutOrdinaryType(); as names) {
      <p class="callout tone-waiting" i18n>
        Patients must choose a type, and none is an ordinary visit in person with {{ names }}. If
        they should be able to book one, add a type such as “Routine appointment”.
      </p>
    }
    <ul class="records card">
      @for (type of clinic.visitTypes(); track type.id) {
        <li>
          <span class="main">
            <button class="link" type="button" (click)="open(type)">
              <span class="swatch" [style.--swatch]="type.color"></span>{{ type.name }}
            </button>
            <span class="muted small">{{ offeredBy(type) }}</span>
            @for (need of type.needs; track $index) {
              <span class="muted small" i18n>Also needs {{ oneOf(need) }}</span>
            }
          </span>
          @if (type.mode === 'phone') {
            <span class="tag" i18n>Phone</span>
          } @else if (type.mode === 'video') {
            <span class="tag" i18n>Video</span>
          }
          @if (type.archived) {
            <span class="tag" i18n>Archived</span>
          }
          @if (!type.online) {
            <span class="tag" i18n>Staff only</span>
          }
          <span class="tag" i18n>{{ type.minutes }} min</span>
        </li>
      } @empty {
        <li class="empty" i18n>
          Without types, every visit takes one slot. Add one for a longer visit, or to give patients
          instructions.
        </li>
      }
    </ul>
    <db-template-list />
  `,
})
export class VisitTypesPage {
  private readonly dialog = inject(MatDialog);
  protected readonly clinic = inject(ClinicService);

  protected readonly hasVideo = computed(() =>
    this.clinic.visitTypes().some(({ mode, archived }) => mode === 'video' && !archived),
  );

  /** Once a calendar has a type that patients may book, they can no longer book it without one. */
  protected readonly withoutOrdinaryType = computed(() =>
    this.clinic
      .resources()
      .filter(({ id, kind, online }) => {
        const types = this.clinic.typesOf([id]).filter((type) => type.online);
        return online && kind === 'doctor' && types.length > 0 && !types.some(isOrdinary);
      })
      .map(({ name }) => name)
      .join(', '),
  );

  protected oneOf(ids: string[]): string {
    return ids.flatMap((id) => this.clinic.resource(id)?.name ?? []).join($localize` or `);
  }

  protected offeredBy({ resourceIds }: VisitType): string {
    if (!resourceIds) return $localize`Everyone`;
    const names = this.clinic.resources().filter(({ id }) => resourceIds.includes(id));
    return names.map(({ name }) => name).join(', ');
  }

  protected open(type: VisitType | null): void {
    this.dialog.open(VisitTypeDialog, dialogWith(type));
  }
}
