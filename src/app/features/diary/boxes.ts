/** How staff calendars draw a slot, an appointment, a group or a block. */
import type { Appointment } from '../../../contract/schemas/appointments';
import type { Slot } from '../../../contract/schemas/slots';
import { type Box, markOf } from '../../calendar/box';
import { type DiaryItem, type Group, isAppointment, isBlock, isGroup } from '../../data/diary';
import { words } from '../../language/words';
import type { ClinicService } from '../../session/clinic.service';
import { lookOf, statusOf } from '../../ui/status-looks';
import { othersOf, SIGN_NAMES, signsOf } from '../appointments/visit-notes';
import { siteNameOf } from '../sites/site-name';
import { describeRules } from '../slot-rules/describe-rules';

type Face = Pick<Box, 'title' | 'label'> & Partial<Omit<Box, 'item'>>;

export function boxOf(item: DiaryItem, clinic: ClinicService): Box<DiaryItem> {
  const { id, start, end, resourceId } = item;
  const status = statusOf(item);
  const { word, tone } = lookOf(status);
  const when = `${words().day(start)}, ${words().times(item)}`;
  const box = { id, start, end, tone, item, rowId: resourceId, mark: markOf(status) };
  if (isBlock(item)) {
    const { title, siteId } = item.block;
    const label = listOf(title, word, when, siteNameOf(siteId ?? undefined, clinic));
    return { ...box, title, detail: word, label };
  }
  if (isGroup(item)) return { ...box, ...groupFace(item, when, clinic) };
  if (isAppointment(item)) return { ...box, ...visitFace(item, when, clinic) };
  return { ...box, ...slotFace(item, when, clinic) };
}

/** Such as "3 of 4". */
export function headcount(booked: number, places: number): string {
  return $localize`${booked}:booked: of ${places}:places:`;
}

/** What a slot is kept for, in a word or two. Empty for a plain one. */
export function purposeOf({ label, online, visitTypeIds, release }: Slot): string {
  if (label) return label;
  if (!online) return $localize`Staff only`;
  return (visitTypeIds ?? release) ? $localize`Reserved` : '';
}

function listOf(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

function slotFace(slot: Slot, when: string, clinic: ClinicService): Face {
  const { word } = lookOf(slot.status);
  const isFree = slot.status === 'free';
  const purpose = purposeOf(slot);
  const face = {
    label: listOf(word, when, ...describeRules(slot, clinic)),
    deletable: isFree,
  };
  if (isFree && slot.places > 1)
    return { ...face, title: headcount(0, slot.places), detail: purpose || word };
  if (!purpose) return { ...face, title: word, detail: words().time(slot.start) };
  return isFree
    ? { ...face, title: purpose, detail: word }
    : { ...face, title: word, detail: purpose };
}

function groupFace(group: Group, when: string, clinic: ClinicService): Face {
  const { visits, places, slot, siteId } = group;
  const title = headcount(visits.length, places);
  const waiting = visits.filter(({ status }) => status === 'waiting').length;
  const signs = [...new Set(visits.flatMap(signsOf))];
  return {
    title,
    signs,
    detail: (slot && purposeOf(slot)) || $localize`Group`,
    label: listOf(
      $localize`Group`,
      title,
      when,
      slot?.label,
      siteNameOf(siteId, clinic),
      ...signs.map((sign) => SIGN_NAMES[sign]),
      waiting > 0 && $localize`${waiting}:count: awaiting confirmation`,
    ),
  };
}

function visitFace(visit: Appointment, when: string, clinic: ClinicService): Face {
  const { patientName, checklist = [], chain, address, done } = visit;
  const type = clinic.visitType(visit.visitTypeId);
  // The alert's text stays off the calendar, which patients at the desk may see.
  const signs = [...(visit.patientAlert ? ['alert' as const] : []), ...signsOf(visit)];
  const others = othersOf(visit, clinic);
  const progress =
    checklist.length > 0
      ? `${checklist.filter((one) => one.done).length}/${checklist.length}`
      : undefined;
  const step =
    chain &&
    $localize`${chain.name || $localize`Series`}:plan:, ${chain.step}:step: of ${chain.steps}:steps:`;
  return {
    ...(done && { tone: 'closed' }),
    color: type?.color ?? (chain?.kind === 'plan' ? chain.color : undefined),
    title: patientName,
    signs,
    progress,
    detail: [words().time(visit.start), ...others].join(' · '),
    label: listOf(
      patientName,
      lookOf(statusOf(visit)).word,
      when,
      type?.name,
      address ? $localize`at home` : siteNameOf(visit.siteId, clinic),
      ...signs.map((sign) => SIGN_NAMES[sign]),
      others.length > 0 && $localize`with ${listOf(visit.resourceName, ...others)}:names:`,
      step ?? undefined,
      progress && $localize`${progress}:progress: ticked`,
      done && $localize`done`,
    ),
  };
}
