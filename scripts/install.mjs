import { install } from './lib/install.mjs';
import { main } from './lib/run.mjs';

await main(install);
