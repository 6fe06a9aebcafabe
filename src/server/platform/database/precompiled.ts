import type { Compilable, CompiledQuery } from 'kysely';
import { runPrepared, sendPrepared } from './pipeline.js';
import type { Db } from './tables.js';

const MARK = '\0';

type Build<Args, Row> = (db: Db, args: Args) => Compilable<Row>;

/**
 * For the queries that most requests run, where building the SQL costs more than running it. `build`
 * is called once, with stand-ins for the arguments, so it must pass them on without looking at them.
 */
export function precompiled<Args extends object, Row>(
  build: Build<Args, Row>,
): (db: Db, args: Args) => Promise<Row[]> {
  const compile = compiler(build);
  return (db, args) => runPrepared(db, compile(db, args));
}

/** Like `precompiled`, for a statement that returns no rows, so that a write need not wait for it. */
export function precompiledChange<Args extends object>(
  build: Build<Args, unknown>,
): (db: Db, args: Args) => Promise<void> {
  const compile = compiler(build);
  return (db, args) => sendPrepared(db, compile(db, args));
}

function compiler<Args extends object, Row>(
  build: Build<Args, Row>,
): (db: Db, args: Args) => CompiledQuery<Row> {
  const byDialect = new WeakMap<object, CompiledQuery<Row>>();
  return (db, args) => {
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
    return { ...query, parameters };
  };
}
