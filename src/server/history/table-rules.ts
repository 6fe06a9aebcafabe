import { keyRules } from '../api-keys/keys.js';
import { blockRules } from '../blocks/rules.js';
import { chainRules } from '../chains/edit.js';
import { templateRules } from '../chains/templates.js';
import { clinicRules } from '../clinic/edit.js';
import { departmentRules } from '../departments/edit.js';
import type { TableName } from '../journal/changes.js';
import type { RecordRules } from '../journal/records.js';
import { patientRules } from '../patients/rules.js';
import { resourceRules } from '../resources/rules.js';
import { staffRules } from '../staff/rules.js';
import { visitTypeRules } from '../visit-types/edit.js';
import { waitlistRules } from '../waitlist/rules.js';

/** The tables that undo puts back row by row. */
export type RecordTable = Exclude<TableName, 'slots' | 'appointments' | 'offers'>;

export const RULES: { [T in RecordTable]: RecordRules<T> } = {
  clinic: clinicRules,
  staff: staffRules,
  apiKeys: keyRules,
  departments: departmentRules,
  resources: resourceRules,
  visitTypes: visitTypeRules,
  patients: patientRules,
  blocks: blockRules,
  waitlist: waitlistRules,
  chains: chainRules,
  planTemplates: templateRules,
};
