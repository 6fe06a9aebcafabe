/** Reads FHIR's search parameters. One that is repeated must hold each time, and commas mean "or". */
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import { boundary } from '../../../contract/schemas/common.js';
import { addDays } from '../../../contract/wall-clock.js';
import { Problem } from '../../platform/problems/problem.js';
import type { Scope } from '../../platform/scope/context.js';
import { isDateOnly, readInstant } from '../../platform/time/read-times.js';

export type Condition = RawBuilder<SqlBool>;

export interface Parameter {
  type: 'reference' | 'token' | 'date' | 'string';
  where(scope: Scope, value: string): Condition;
}

export function anyOf(value: string, conditionFor: (choice: string) => Condition): Condition {
  return sql`(${sql.join(value.split(',').map(conditionFor), sql` or `)})`;
}

/** An id, alone or at the end of a reference such as `Practitioner/123`. `match` is its column, or gives its condition. */
export function reference(match: string | ((id: string) => Condition)): Parameter {
  const conditionFor =
    typeof match === 'string' ? (id: string): Condition => sql`${sql.ref(match)} = ${id}` : match;
  return {
    type: 'reference',
    where: (_scope, value) =>
      anyOf(value, (choice) => conditionFor(choice.split('/').at(-1) ?? '')),
  };
}

export function token(conditionFor: (code: string, scope: Scope) => Condition): Parameter {
  return {
    type: 'token',
    where: (scope, value) =>
      anyOf(value, (choice) => conditionFor(choice.split('|').at(-1) ?? '', scope)),
  };
}

/** A status of FHIR's may stand for several of ours, or for none. */
export function status(
  expression: (scope: Scope) => RawBuilder<unknown>,
  fhirStatusOf: Record<string, string>,
): Parameter {
  return token(
    (code, scope) =>
      sql`${expression(scope)} in (${sql.join(['', ...Object.keys(fhirStatusOf).filter((ours) => fhirStatusOf[ours] === code)])})`,
  );
}

/** A date stands for its whole day in clinic time. */
export function instant(column: string): Parameter {
  const where = ({ time }: Scope, value: string): Condition =>
    anyOf(value, (choice) => {
      // An unescaped + has become a space on the way.
      const [, prefix = 'eq', text = ''] =
        /^(eq|g[et]|l[et])?(.*)$/.exec(choice.replace(' ', '+')) ?? [];
      if (!boundary.safeParse(text).success)
        throw new Problem(
          'bad-request',
          `“${choice}” is not a date or a time, with at most one of eq, ge, gt, le and lt before it.`,
        );
      const from = readInstant(time, text, 'date');
      const to = isDateOnly(text) ? time.instantOf(addDays(text, 1)) : from + 1_000;
      const lower = { eq: from, ge: from, gt: to }[prefix] ?? 0;
      const upper = { eq: to, le: to, lt: from }[prefix] ?? Number.MAX_SAFE_INTEGER;
      return sql`(${sql.ref(column)} >= ${lower} and ${sql.ref(column)} < ${upper})`;
    });
  return { type: 'date', where };
}

/** For a column of dates. A year or a month stands for all its days. */
export function day(column: string): Parameter {
  const where = (_scope: Scope, value: string): Condition =>
    anyOf(value, (choice) => {
      const [, prefix = 'eq', text] = /^(eq|g[et]|l[et])?(\d{4}(?:-\d\d){0,2})$/.exec(choice) ?? [];
      if (!text) throw new Problem('bad-request', `“${choice}” is not a date.`);
      const operator = { ge: '>=', gt: '>', le: '<=', lt: '<' }[prefix] ?? '=';
      return sql`substr(${sql.ref(column)}, 1, ${sql.lit(text.length)}) ${sql.raw(operator)} ${text}`;
    });
  return { type: 'date', where };
}

/** A parameter that is not known is refused, since leaving it out would answer with too much. */
export function conditionOf(
  scope: Scope,
  known: Record<string, Parameter>,
  query: Record<string, string | string[]>,
): Condition {
  const conditions = Object.entries(query).flatMap(([name, values]) => {
    const parameter = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!parameter)
      throw new Problem(
        'bad-request',
        `There is no search by “${name}” here. Use ${Object.keys(known).join(', ')}.`,
      );
    return [values].flat().map((value) => parameter.where(scope, value));
  });
  return sql`(${sql.join([sql`1 = 1`, ...conditions], sql` and `)})`;
}
