import type { Compilable, CompiledQuery } from 'kysely';
import { runPrepared } from './prepared.js';
import type { Db } from './tables.js';

const MARK = '\0';

/**
 * For the queries that most requests run, where building the SQL costs more than running it. `build`
 * is called once, with stand-ins for the arguments, so it must pass them on without looking at them.
 */
export function precompiled<Args extends object, Row>(
  build: (db: Db, args: Args) => Compilable<Row>,
): (db: Db, args: Args) => Promise<Row[]> {
  const byDialect = new WeakMap<object, CompiledQuery<Row>>();

  return async (db, args) => {
    const { adapter } = db.getExecutor();
    let query = byDialect.get(adapter);
    if (!query) {
      const standIns = Object.fromEntries(
        Object.keys(args).map((name) => [name, MARK + name]),
      ) as Args;
      byDialect.set(adapter, (query = build(db, standIns).compile()));
    }
    const parameters = query.parameters.map((value) =>
      typeof value === 'string' && value.startsWith(MARK)
        ? args[value.slice(1) as keyof Args]
        : value,
    );
    return runPrepared(db, { ...query, parameters });
  };
}
