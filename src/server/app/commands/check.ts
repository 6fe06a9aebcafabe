import { connect, type DatabaseLocation } from '../../platform/database/connect.js';
import { modeOf, unusable } from '../../platform/database/installation.js';
import { pendingMigrations } from '../../platform/database/migrations/migrate.js';
import { StartupError } from '../../platform/problems/problem.js';
import { faultsIn } from '../integrity/check.js';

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
