import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import type { Department, Resource } from '../../../contract/schemas/resources';
import { RotaEditingApi } from '../../data/areas/rota-editing-api';
import { DataService } from '../../data/data.service';
import { words } from '../../language/words';
import { ClinicService } from '../../session/clinic.service';
import { dialogWith, wideDialogWith } from '../../ui/dialog-frame';
import { Toasts } from '../../ui/toasts';
import { UndoService } from '../../undo/undo.service';
import { describeHours } from '../shifts/describe-shifts';
import { ArchiveDialog } from './archive-dialog';
import { DepartmentDialog } from './department-dialog';
import { ResourceDialog } from './resource-dialog';
import { RoomDialog } from './room-dialog';

@Component({
  selector: 'db-rota-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack list-page' },
  templateUrl: './rota-page.html',
})
export class RotaPage {
  private readonly data = inject(DataService);
  private readonly clinic = inject(ClinicService);
  private readonly dialog = inject(MatDialog);
  private readonly undo = inject(UndoService);
  private readonly toasts = inject(Toasts);

  protected readonly words = words;
  protected readonly archived = computed(() =>
    this.clinic.allResources().filter(({ archived }) => archived),
  );
  protected readonly sections = computed(() =>
    [...this.clinic.departments(), null]
      .map((department) => ({
        department,
        resources: this.clinic
          .resources()
          .filter(({ departmentId }) => departmentId === (department?.id ?? null)),
      }))
      .filter(({ department, resources }) => department !== null || resources.length > 0),
  );

  protected hoursOf({ shifts = [] }: Resource): string[] {
    return describeHours(shifts, this.clinic);
  }

  protected labelsOf({ shifts = [] }: Resource): string {
    return [...new Set(shifts.map(({ label }) => label).filter(Boolean))].join(', ');
  }

  protected edit(resource: Resource | Pick<Resource, 'kind'>): void {
    // Wide enough for two shifts in a row, and for a week of days.
    this.dialog.open(ResourceDialog, Object.assign(dialogWith(resource), { width: '50rem' }));
  }

  protected addRoom(): void {
    this.dialog.open(RoomDialog, dialogWith(null, 'input'));
  }

  protected editDepartment(department: Department | null): void {
    this.dialog.open(DepartmentDialog, dialogWith(department, 'input'));
  }

  protected archive(resource: Resource): void {
    this.dialog.open(ArchiveDialog, wideDialogWith(resource));
  }

  protected restore(resource: Resource): void {
    const write = this.data.area(RotaEditingApi).restoreResource(resource);
    void this.toasts.warnIfRefused(
      write.then((written) =>
        this.undo.announce(written, $localize`${resource.name}:name: restored.`),
      ),
    );
  }
}
