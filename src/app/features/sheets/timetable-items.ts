import { groupBy } from '../../../contract/group-by';
import type { Appointment } from '../../../contract/schemas/appointments';
import {
  type BlockPart,
  type DiaryItem,
  isAppointment,
  isBlock,
  isLongBlock,
} from '../../data/diary';
import type { ClinicService } from '../../session/clinic.service';
import { lookOf } from '../../ui/status-looks';
import { SIGN_NAMES, signsOf } from '../appointments/visit-notes';
import { siteNameOf } from '../sites/site-name';
import type { Item } from './timetable';
import { calendarsOf, visitDetails } from './visit-details';

interface View {
  siteId: string | null;
  resourceId: string | undefined;
  /** True if a column holds several calendars, so that each item has to name its own. */
  sharesColumns: boolean;
}

/** A group is one item. A visit is also one on the calendar of its room or second person. */
export function timetableItems(diary: DiaryItem[], clinic: ClinicService, view: View): Item[] {
  const isInView = (siteId: string | null): boolean =>
    !siteId || siteId === (view.siteId ?? siteId);
  const visits = diary.filter(isAppointment).filter(({ siteId }) => isInView(siteId));
  const blocks = diary.filter(isBlock).filter(({ block }) => isInView(block.siteId));

  const ofVisits = [...groupBy(visits, ({ id, group }) => group?.slotId ?? id).values()].flatMap(
    (together) =>
      (view.sharesColumns ? [together[0].resourceId] : calendarsOf(together[0]))
        .filter((id) => id === (view.resourceId ?? id))
        .map((id) => itemOfVisits(together, id, clinic)),
  );
  return [...blocks.map((part) => itemOfBlock(part, clinic)), ...ofVisits].map((item) => {
    const name = view.sharesColumns && clinic.resource(item.resourceId)?.name;
    return name ? { ...item, details: [name, ...item.details] } : item;
  });
}

function itemOfBlock(part: BlockPart, clinic: ClinicService): Item {
  const { start, end, resourceId, status, block } = part;
  return {
    ...{ start, end, resourceId },
    title: block.title,
    tone: lookOf(status).tone,
    details: [siteNameOf(block.siteId ?? undefined, clinic)].filter(Boolean),
    isBackground: isLongBlock(part) || undefined,
  };
}

/** Most statuses are spelled out, since the page may be printed without colour. */
function marksOf(visit: Appointment): string[] {
  const isUsual = ['confirmed', 'completed'].includes(visit.status);
  return [
    ...(isUsual ? [] : [lookOf(visit.status).word]),
    ...signsOf(visit).map((sign) => SIGN_NAMES[sign]),
  ];
}

function itemOfVisits(
  visits: [Appointment, ...Appointment[]],
  resourceId: string,
  clinic: ClinicService,
): Item {
  const [first] = visits;
  const { start, end, group } = first;
  const details = visitDetails({ ...first, group: null }, clinic, resourceId);
  const site = siteNameOf(first.siteId, clinic);
  if (!group) {
    const { tone } = lookOf(first.status);
    return {
      start,
      end,
      resourceId,
      tone,
      site,
      title: first.patientName,
      details: [...marksOf(first), ...details],
    };
  }
  return {
    ...{ start, end, resourceId, site },
    tone: lookOf(visits.some(({ status }) => status === 'waiting') ? 'waiting' : 'confirmed').tone,
    title: $localize`Group, ${visits.length}:count: of ${group.places}:places:`,
    details: [
      ...visits.map((visit) => [visit.patientName, ...marksOf(visit)].join(', ')),
      ...details,
    ],
  };
}
