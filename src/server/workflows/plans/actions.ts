import { type Change, redoneRows } from '../../journal/changes.js';
import { defineActions } from '../../journal/define-actions.js';
import type { Write } from '../../journal/write.js';
import { UNDO_OF_BOOKING } from '../../scheduling/booking/actions.js';
import { visitsIn } from '../../scheduling/booking/labels.js';
import { checkBooking, checkEachVisit, type Redone } from '../../scheduling/booking/redo-checks.js';
import { assertRoomForStep } from './edit.js';
import { describeChain, findChain } from './queries.js';
import { assertAllSound, toTemplate } from './templates.js';

async function checkAddedStep(write: Write, visit: Redone): Promise<void> {
  const chain = await findChain(write, visit.target.chainId ?? '');
  assertRoomForStep(chain, (await describeChain(write, chain)).steps.length);
  await checkBooking(write, visit);
}

async function checkTemplates({ db }: Write, changes: Change[]): Promise<void> {
  for (const row of redoneRows('planTemplates', changes))
    await assertAllSound(db, toTemplate(row).steps);
}

export const planActions = defineActions({
  'add-series': {
    subject: 'appointments',
    label: ({ range, patient }) => `Book a series for ${patient}, ${range}`,
    undo: { ...UNDO_OF_BOOKING, checkRedo: checkEachVisit(checkBooking) },
  },
  'add-plan': {
    subject: 'appointments',
    label: ({ range, patient }) => `Make a care plan for ${patient}, ${range}`,
    undo: { ...UNDO_OF_BOOKING, checkRedo: checkEachVisit(checkBooking) },
  },
  'add-step': {
    subject: 'appointments',
    label: (parts) => `Add a step for ${visitsIn(parts)}`,
    undo: { ...UNDO_OF_BOOKING, checkRedo: checkEachVisit(checkAddedStep) },
  },
  'edit-plan': { subject: 'chains', label: () => 'Rename or recolour a care plan', undo: {} },
  'add-template': {
    subject: 'planTemplates',
    label: ({ name }) => `Add the template ${name}`,
    undo: { checkRedo: checkTemplates },
  },
  'edit-template': {
    subject: 'planTemplates',
    label: ({ name }) => `Edit the template ${name}`,
    undo: { checkRedo: checkTemplates },
  },
  'delete-template': { subject: 'planTemplates', label: () => 'Delete a template', undo: {} },
});
