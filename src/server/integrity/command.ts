import { connect, type DatabaseLocation } from '../database/connect.js';
import { pendingMigrations } from '../database/migrate.js';
import { modeOf, unusable } from '../installation.js';
import { StartupError } from '../problem.js';
import { faultsIn } from './check.js';

export async function checkFromShell(location: DatabaseLocation): Promise<string> {
  await modeOf(location);
  const database = connect(location);
  try {
    if ((await pendingMigrations(database.db)).length > 0)
      throw new StartupError(
        'The database is empty, or from an older release. Start the server once first.',
      );
    const faults = await faultsIn(database);
    if (faults.length > 0) throw new StartupError(faults.join('\n'));
    return 'The database is sound.';
  } catch (error) {
    throw unusable(location, error);
  } finally {
    await database.db.destroy();
  }
}
