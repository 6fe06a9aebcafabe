import { inject } from '@angular/core';
import { type CanActivateFn, Router } from '@angular/router';
import { dateOf } from '../../contract/wall-clock';
import { DataService } from '../data/data.service';
import { ClinicService } from '../session/clinic.service';
import { dateParam } from '../ui/view-params';
import { BookingDraft } from './booking-draft';
import { typeChoices } from './type-choices';

/** `/book/start?doctor=…&start=…` begins a booking of that time, of a `type` if it is kept for one, or shows its day if it has gone. */
export const startFromUrl: CanActivateFn = async ({ queryParamMap }) => {
  const [data, clinic, draft, router] = [
    inject(DataService),
    inject(ClinicService),
    inject(BookingDraft),
    inject(Router),
  ];
  const resourceId = queryParamMap.get('doctor') ?? '';
  const start = queryParamMap.get('start') ?? '';
  const type = queryParamMap.get('type') ?? undefined;
  const searchParams = { doctor: resourceId, date: dateOf(start), type };

  const [slot] = dateParam(searchParams.date)
    ? await data.availability
        .next({ resourceId, visitTypeId: type, from: start }, 1)
        .catch(() => [])
    : [];
  if (slot?.start !== start) return router.createUrlTree(['/book'], { queryParams: searchParams });

  await clinic.query.settled();
  const visitTypeId = type ?? typeChoices(clinic, [resourceId])[0]?.id;
  draft.update({ wanted: { resourceId, visitTypeId }, searchParams, asksType: true });
  draft.choose([slot]);
  return router.parseUrl('/book/details');
};
