/** Labels are made when they are read, so that an entry holds no names. */
import { type AliasedRawBuilder, type RawBuilder, sql } from 'kysely';
import { TRANSLATIONS } from '../platform/languages/texts.js';
import { type Catalog, type Scope, whenIn } from '../platform/scope/context.js';
import { actionNamed, allTables } from './catalog.js';
import type { Summary } from './summary.js';

type Name = 'patientName' | 'resourceName' | 'subjectName' | 'tallies';

export interface Labelled extends Summary, Record<Name, string | null> {
  action: string;
}

/** What an action can put into its label. */
export interface LabelParts {
  scope: Scope;
  entry: Labelled;
  /** The start of the first row. */
  when: string;
  /** The days of the first and the last row. */
  range: string;
  /** Of the row that the action is about. */
  name: string;
  patient: string;
  /** Who owns the calendar. */
  resource: string;
  /** In the order in which the action declares them. */
  tallies: number[];
}

/** The names and counts that a label needs, for a query on the journal under this alias. */
export function namesOf(
  catalog: Catalog,
  journal: string,
): AliasedRawBuilder<string | null, Name>[] {
  const nameBehind = (
    column: 'subjectId' | 'patientId' | 'resourceId',
  ): RawBuilder<string | null> => {
    const names = allTables(catalog)
      .filter(({ namedAs }) => namedAs?.includes(column))
      .map(
        ({ name }) =>
          sql`(select name from ${sql.table(name)} as named where named.id = ${sql.ref(`${journal}.${column}`)})`,
      );
    return sql`coalesce(${sql.join(names)}, null)`;
  };
  return [
    nameBehind('patientId').as('patientName'),
    nameBehind('resourceId').as('resourceName'),
    nameBehind('subjectId').as('subjectName'),
    talliesOf(catalog, journal).as('tallies'),
  ];
}

function talliesOf(catalog: Catalog, journal: string): RawBuilder<string | null> {
  const cases = [...catalog.actions.values()].flatMap(({ name, tallies }) => {
    if (!tallies) return [];
    const texts = tallies.map((tally) => sql`cast(${tally} as text)`);
    return sql`when ${sql.lit(name)} then (select ${sql.join(texts, sql` || ' ' || `)}
      from "journalChanges" where "entrySeq" = ${sql.ref(`${journal}.seq`)})`;
  });
  return sql`case ${sql.ref(`${journal}.action`)} ${sql.join(cases, sql` `)} end`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function labelOf(scope: Scope, entry: Labelled): string {
  const { time, words, language, catalog } = scope;
  const when = whenIn(scope, entry.start ?? 0);
  const resource = entry.resourceName ?? `several ${words.doctors}`;
  const translated: Partial<Record<string, string>> =
    language === 'en' ? {} : TRANSLATIONS[language].history(`${resource}, ${when}`);
  const days = [entry.start, entry.lastStart].map((at) => words.dayAndMonth(time.format(at ?? 0)));
  return (
    translated[entry.action] ??
    actionNamed(catalog, entry.action).label({
      scope,
      entry,
      when,
      resource,
      range: [...new Set(days)].join(' – '),
      name: entry.subjectName ?? 'that has since been deleted',
      patient: entry.patientName ?? '',
      tallies: entry.tallies?.split(' ').map(Number) ?? [],
    })
  );
}
