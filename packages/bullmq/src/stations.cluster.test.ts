import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startCluster } from '../test/cluster.js';

it('the stations example gives identical results on a cluster, and ends', async () => {
  const cluster = await startCluster();
  try {
    const { host, port } = cluster.target.connection;
    const main = join(__dirname, '../../examples/src/stations/main.ts');
    const args = ['--import', 'tsx', main, '--lines', '50000', '--redis', `${host}:${port}`];
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, {
      env: { ...process.env, TSX_TSCONFIG_PATH: join(main, '../../../tsconfig.run.json') },
      timeout: 110_000,
    });
    expect([stdout, stderr]).toEqual([expect.stringContaining('All 3 runs gave identical'), '']);
    expect(await cluster.leftovers()).toEqual([]);
  } finally {
    await cluster.stop();
  }
});
