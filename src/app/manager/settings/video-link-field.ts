import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Field } from '../../ui/field';

@Component({
  selector: 'db-video-link-field',
  imports: [FormsModule, Field],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <db-field label="Video link" i18n-label [hint]="hint" [error]="error()">
      <input type="url" autocomplete="off" spellcheck="false" [(ngModel)]="url" />
    </db-field>
  `,
})
export class VideoLinkField {
  readonly url = model.required<string>();
  readonly error = input<string>();

  protected readonly hint = $localize`Your video service’s link, such as https://meet.example/{room}. Each visit gets a secret name of its own in place of {room}.`;
}
