import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  Injector,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { LIMITS } from '../../../contract/limits';
import type { Template, TemplateStep } from '../../../contract/schemas/care';
import type { Resource } from '../../../contract/schemas/resources';
import type { VisitType } from '../../../contract/schemas/visit-types';
import { offers } from '../../../contract/visit-types';
import { TemplatesApi } from '../../data/areas/templates-api';
import { CareApi } from '../../data/areas/care-api';
import { DataService } from '../../data/data.service';
import { WaitField } from '../../features/care/wait-field';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { ColorField } from '../../ui/color-field';
import { DialogFrame } from '../../ui/dialog-frame';
import { Editor } from '../../ui/editor';
import { ErrorSummary } from '../../ui/error-summary';
import { Field } from '../../ui/field';
import { injectFinish } from '../../undo/finish-dialog';

const NEW_STEP: TemplateStep = { resourceId: null, visitTypeId: null, minutes: 30, waitMinutes: 0 };

@Component({
  selector: 'db-template-editor',
  imports: [FormsModule, ColorField, DialogFrame, ErrorSummary, Field, WaitField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './template-editor.html',
  styles: `
    fieldset {
      padding-top: 4px;
    }

    .error {
      color: var(--danger);
      font-weight: 600;
    }
  `,
})
export class TemplateEditor {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);

  protected readonly words = words;
  protected readonly mostSteps = LIMITS.planSteps;
  protected readonly form = new Editor(
    inject<Template>(MAT_DIALOG_DATA),
    ({ name, color, steps }) => ({ name, color, steps }),
    async ({ id }) => (await this.data.area(CareApi).templates()).find((one) => one.id === id),
  );
  private readonly finish = injectFinish(this.form);
  protected readonly steps = this.form.fields.steps;
  /** Rises when steps change places, so that each gets new fields, with the unit that suits its wait. */
  protected readonly order = signal(0);

  /** An archived choice stays on the list for the step that has it. */
  protected typesFor({ visitTypeId }: TemplateStep): VisitType[] {
    return this.clinic
      .visitTypes()
      .filter(({ id, archived, homeVisit }) => id === visitTypeId || (!archived && !homeVisit));
  }

  protected calendarsFor({ resourceId, visitTypeId }: TemplateStep): Resource[] {
    const type = this.clinic.visitType(visitTypeId);
    return this.clinic
      .allResources()
      .filter(
        ({ id, archived }) => id === resourceId || (!archived && (!type || offers(type, id))),
      );
  }

  protected change(index: number, values: Partial<TemplateStep>): void {
    this.steps.update((steps) =>
      steps.map((step, at) => (at === index ? { ...step, ...values } : step)),
    );
  }

  /** A type brings its length, and drops a calendar that does not offer it. */
  protected chooseType(index: number, step: TemplateStep, visitTypeId: string | null): void {
    const type = this.clinic.visitType(visitTypeId);
    const isOffered = !type || !step.resourceId || offers(type, step.resourceId);
    this.change(index, {
      visitTypeId,
      minutes: type?.minutes ?? step.minutes,
      resourceId: isOffered ? step.resourceId : null,
    });
  }

  protected add(): void {
    this.rearrange([...this.steps(), NEW_STEP], this.steps().length);
  }

  protected remove(index: number): void {
    this.rearrange(this.steps().toSpliced(index, 1), Math.max(0, index - 1));
  }

  protected moveUp(index: number, step: TemplateStep): void {
    this.rearrange(
      this.steps()
        .toSpliced(index, 1)
        .toSpliced(index - 1, 0, step),
      index - 1,
    );
  }

  protected save(): Promise<void> {
    const steps = this.steps().map((step, index) =>
      index === 0 ? { ...step, waitMinutes: 0 } : step,
    );
    return this.finish(
      () => this.data.area(TemplatesApi).edit(this.form.record(), { ...this.form.values(), steps }),
      $localize`Template saved.`,
    );
  }

  private rearrange(steps: TemplateStep[], focused: number): void {
    this.steps.set(steps);
    this.order.update((order) => order + 1);
    afterNextRender(
      () => this.host.querySelectorAll('fieldset')[focused]?.querySelector('select')?.focus(),
      { injector: this.injector },
    );
  }
}
