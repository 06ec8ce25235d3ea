// Installs the workspace and builds the package, so that `npm start` and `npm test` need no other
// step. With `--docs` it installs the site's tools as well.

import { run } from './run.js';

const PNPM = 'pnpm@10.34.10'; // 11 does not run on Node 20
const filter = process.argv.includes('--docs') ? [] : ['--filter=!docs'];

run('npx', [
  '--yes',
  PNPM,
  'install',
  '--frozen-lockfile',
  '--ignore-scripts',
  '--loglevel=error',
  '--config.confirm-modules-purge=false',
  '--config.update-notifier=false',
  ...filter,
]);
await import('./build.js');
