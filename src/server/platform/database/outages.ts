/** SQLite's results, PostgreSQL's classes of error, and the socket errors on the way to it. */
const CODES =
  /^(SQLITE_(FULL|IOERR|BUSY|CANTOPEN|READONLY)|08|53|55P03|57P|58|25006$|E(CONN|HOSTUNREACH|NETUNREACH|TIMEDOUT|PIPE|NOTFOUND|AI_AGAIN|NOENT|NOSPC))/;
/** `pg` gives these no code. */
const MESSAGES =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;

/** Says in words why the database cannot serve just now, or null if the error is a fault of ours. */
export function outageOf(error: Error): string | null {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (['SQLITE_FULL', '53100', 'ENOSPC'].includes(code)) return 'The disk is full';
  if (code.startsWith('SQLITE_') && CODES.test(code)) return 'The database file cannot be used';
  return CODES.test(code) || MESSAGES.test(error.message) ? 'The database cannot be reached' : null;
}

export const DAMAGED = 'The database is damaged. Replace it from a backup with daybook restore.';
