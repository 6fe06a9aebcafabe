import type { Appointment } from '../../contract/schemas/appointments';
import { offers } from '../../contract/visit-types';
import type { ClinicService } from '../session/clinic.service';

export interface TypeChoice {
  /** Undefined for a plain slot. */
  id: string | undefined;
  name: string;
}

/** What a patient can ask of these resources. One that offers no type still offers its slots. */
export function typeChoices(clinic: ClinicService, resourceIds: string[]): TypeChoice[] {
  const types = clinic.typesOf(resourceIds).filter(({ online }) => online);
  const hasPlainSlots = resourceIds.some((id) => !types.some((type) => offers(type, id)));
  return [
    ...(hasPlainSlots ? [{ id: undefined, name: $localize`General appointment` }] : []),
    ...types.map(({ id, name, minutes }) => ({
      id,
      name: $localize`${name}:type: (${minutes}:minutes: min)`,
    })),
  ];
}

/** A patient may move or follow up only the visits that they could have booked themselves. */
export function isSelfService(
  clinic: ClinicService,
  { resourceId, visitTypeId, address }: Appointment,
): boolean {
  return Boolean(
    !address &&
    clinic.resource(resourceId)?.online &&
    (!visitTypeId || clinic.visitType(visitTypeId)?.online),
  );
}
