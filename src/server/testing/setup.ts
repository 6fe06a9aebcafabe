import cluster from 'node:cluster';
import fc from 'fast-check';

// Generous, because a busy machine is no reason to fail. Speed is for benchmarks.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 120_000;
fc.configureGlobal({ seed: 20270607 });

// Far from every clinic in the specs, so that any use of the machine's zone shows.
process.env['TZ'] = 'Pacific/Kiritimati';

// Jasmine's workers are a cluster, in which all who listen on port 0 get one port and each other's callers.
Object.assign(cluster, { isPrimary: true });
