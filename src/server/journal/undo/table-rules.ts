import { keyRules } from '../../access/api-keys/keys.js';
import { staffRules } from '../../access/staff/rules.js';
import { clinicRules } from '../../directory/clinic/edit.js';
import { departmentRules } from '../../directory/departments/edit.js';
import { patientRules } from '../../directory/patients/rules.js';
import { resourceRules } from '../../directory/resources/rules.js';
import { visitTypeRules } from '../../directory/visit-types/edit.js';
import { blockRules } from '../../scheduling/blocks/rules.js';
import { chainRules } from '../../workflows/plans/edit.js';
import { templateRules } from '../../workflows/plans/templates.js';
import { waitlistRules } from '../../workflows/waitlist/rules.js';
import type { TableName } from '../changes.js';
import type { RecordRules } from '../records.js';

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
