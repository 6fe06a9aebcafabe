import { LIMITS } from '../../../contract/limits.js';
import type { RuleChange, RulesChanged } from '../../../contract/schemas/slots.js';
import { withValues } from '../../journal/changes.js';
import type { Write } from '../../journal/write.js';
import { Problem } from '../../platform/problems/problem.js';
import { changedSlot, hasSameRules, ruleColumnsOf, rulesOfSlot } from './rows.js';
import { assertRulesSound, assertVisitsAllow, slotsToEdit } from './rules.js';

/** Booked slots change too, and their visits stay as they are. */
export async function changeRules(write: Write, input: RuleChange): Promise<RulesChanged> {
  const { resourceIds, from, to, dryRun, ...rules } = input;
  const slots = await slotsToEdit(write, { resourceIds, from, to });
  await assertRulesSound(write.db, rules);

  const changes = slots
    .filter(({ end }) => end > write.now)
    .map((slot) => ({
      slot,
      to: changedSlot(write.time, slot, ruleColumnsOf(withValues(rulesOfSlot(slot), rules))),
    }))
    .filter(({ slot, to }) => !hasSameRules(slot, to));
  if (changes.length > LIMITS.slotsPerGeneration)
    throw new Problem(
      'over-limit',
      'That is too many slots for one change. Choose fewer weeks or fewer calendars.',
    );
  await assertVisitsAllow(write, changes);
  if (!dryRun) for (const { slot, to } of changes) await write.replace('slots', slot, to);
  return { changed: changes.length };
}
