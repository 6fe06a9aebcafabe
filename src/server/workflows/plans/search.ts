/** Finds times for a template. It reads free slots a few days at a time, until no later day could do better. */
import type { FoundPlan, PlanSearch, TemplateStep } from '../../../contract/schemas/care.js';
import { offers } from '../../../contract/visit-types.js';
import { addDays, DAY, MINUTE, overlaps } from '../../../contract/wall-clock.js';
import { findPatient } from '../../directory/patients/queries.js';
import { findResource } from '../../directory/resources/queries.js';
import type { ResourceRow } from '../../directory/resources/table.js';
import { findVisitType, toVisitType } from '../../directory/visit-types/queries.js';
import { LONGEST_SPAN } from '../../platform/database/spans.js';
import type { Span } from '../../platform/database/tables.js';
import { fieldProblem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { readInstant } from '../../platform/time/read-times.js';
import { bookingWindow } from '../../scheduling/appointments/policy.js';
import { forProposals } from '../../scheduling/free-time/eligibility.js';
import { openingsOf } from '../../scheduling/free-time/openings.js';
import { needsOf } from '../../scheduling/free-time/others.js';
import { busyTimes, fitting, type FreePlace, toPlace } from '../../scheduling/free-time/places.js';
import { type Demand, Pool } from '../../scheduling/free-time/pool.js';
import { bestRoute, type Option, PATIENCE, type Route, type StepOptions } from './best-route.js';
import { findTemplate, toTemplate } from './templates.js';

/** Each read is about this many days of one calendar, however many calendars the steps involve. */
const CALENDAR_DAYS_AT_ONCE = 60;

interface Step extends StepOptions<FreePlace & Option>, Demand {
  length: number;
  resources: ResourceRow[];
}

export async function searchPlan(
  scope: Scope,
  templateId: string,
  { patientId, from, resourceId }: PlanSearch,
): Promise<FoundPlan> {
  const { db, time, now, clinic } = scope;
  const { name, color, steps: wanted } = toTemplate(await findTemplate(db, templateId));
  await findPatient(scope, patientId);
  if (resourceId) await findResource(db, resourceId);
  const all = await db
    .selectFrom('resources')
    .selectAll()
    .where('archived', '=', 0)
    .orderBy('name')
    .execute();
  const steps: Step[] = [];
  for (const step of wanted) {
    const able = await whoCanDo(scope, step, all);
    const preferred = able.filter(({ id }) => id === resourceId);
    steps.push({
      wait: step.waitMinutes * MINUTE,
      length: step.minutes * MINUTE,
      resources: preferred.length > 0 ? preferred : able,
      needs: await needsOf(db, step.visitTypeId),
      eligibility: forProposals(scope, step.visitTypeId),
      options: [],
    });
  }

  const span = {
    start: Math.max(now, from ? readInstant(time, from, 'from') : now),
    end: bookingWindow(scope).end,
  };
  const route = await routeWithin(scope, steps, patientId, span);
  if ('stuckAt' in route) {
    const who = steps[route.stuckAt]?.resources
      .slice(0, 3)
      .map((resource) => resource.name)
      .join(', ');
    const message = `Step ${route.stuckAt + 1} (${who || 'nobody offers it'}) finds no free time within the booking horizon of ${clinic.horizonDays} days.`;
    throw fieldProblem(`steps.${route.stuckAt}`, message, 'does-not-fit');
  }
  const found = route.chosen.map((place, index) => ({
    ...toPlace(scope, place),
    visitTypeId: wanted[index]?.visitTypeId ?? undefined,
    waitMinutes: wanted[index]?.waitMinutes ?? 0,
  }));
  return { patientId, name, color, steps: found, trips: route.trips };
}

async function whoCanDo(
  { db }: Scope,
  { resourceId, visitTypeId }: TemplateStep,
  all: ResourceRow[],
): Promise<ResourceRow[]> {
  const type = visitTypeId ? toVisitType(await findVisitType(db, visitTypeId)) : null;
  if (type?.archived || type?.homeVisit) return [];
  // "Anyone" does not mean the lab, unless the type of visit names it.
  const isMeant = ({ id, kind }: ResourceRow): boolean =>
    resourceId ? id === resourceId : kind === 'doctor' || Boolean(type?.resourceIds);
  return all.filter((resource) => isMeant(resource) && (!type || offers(type, resource.id)));
}

async function routeWithin(
  scope: Scope,
  steps: Step[],
  patientId: string,
  span: Span,
): Promise<Route<FreePlace & Option>> {
  const { time } = scope;
  const resources = [...new Set(steps.flatMap((step) => step.resources))];
  const daysAtOnce = Math.min(
    PATIENCE / DAY + 2,
    Math.ceil(CALENDAR_DAYS_AT_ONCE / resources.length),
  );
  const longest = Math.max(...steps.map(({ length }) => length));
  const fewestTrips = 1 + steps.slice(1).filter(({ wait }) => wait >= DAY).length;
  const busy = await busyTimes(scope, { patientId }, span);
  let route = bestRoute(steps);

  for (let start = span.start; start < span.end;) {
    const end = Math.min(span.end, time.instantOf(addDays(time.dateAt(start), daysAtOnce)));
    const openings = await openingsOf(scope, resources, { start, end: end + longest });
    const pool = await Pool.read(scope, steps, { start, end: end + LONGEST_SPAN });
    for (const step of steps)
      addOptions(scope, step, fitting(scope, openings, { start, end }, step, pool), busy);
    start = end;
    route = bestRoute(steps);
    if ('stuckAt' in route) continue;
    const isUnbeatable = route.trips === fewestTrips && (route.chosen.at(-1)?.end ?? 0) <= end;
    if (isUnbeatable || route.earliestEnd + PATIENCE <= end) break;
  }
  return route;
}

function addOptions(
  { time }: Scope,
  { resources, options }: Step,
  places: FreePlace[],
  busy: Span[],
): void {
  const ids = new Set(resources.map(({ id }) => id));
  for (const place of places) {
    // Of several calendars that are free at one time, any one will do.
    if (!ids.has(place.resourceId) || place.start === options.at(-1)?.start) continue;
    if (!busy.some((visit) => overlaps(visit, place)))
      options.push({ ...place, day: time.dateAt(place.start) });
  }
}
