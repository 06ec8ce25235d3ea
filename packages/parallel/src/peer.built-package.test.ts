// The built package beside other versions of piscina, in a bundle, and on other runtimes than Node.

import { spawnSync } from 'node:child_process';
import { mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from '../test/project.js';

const JOB = `import { groupingBy, summing } from 'foldwise';
  import { defineJob } from 'foldwise/parallel';
  export default defineJob({
    url: import.meta.url,
    read(numbers) {
      if (numbers.length === 0) throw new RangeError('no numbers');
      return numbers;
    },
    collector: () => groupingBy((x) => x % 2, summing()),
  });`;

const MAIN = `import { createPool } from 'foldwise/parallel';
  import job from './job.mjs';
  const pool = createPool({ threads: 2 });
  for (const partitions of [[[1], [], [2]], [Float64Array.of(1, 2), [3], [4, 5]]]) {
    await pool.collect(job, partitions).then(
      (sums) => console.log([...sums].join(' ')),
      (error) => console.log(error.message, String(error.partitionIndex)),
    );
  }
  await pool.close();`;

const OUTPUT = 'no numbers 1\n1,9 0,6';

function projectOf(packages: string[]) {
  const project = projectWith(packages);
  project.write(JOB, 'job.mjs');
  project.write(MAIN, 'main.mjs');
  project.write('{}', 'package.json');
  return project;
}

describe('piscina', () => {
  const [third, fourth] = [projectOf([]), projectOf([])];

  it('may be version 4', async () => {
    const installed = realpathSync(join(__dirname, '../node_modules/piscina-4'));
    symlinkSync(installed, fourth.path('node_modules/piscina'), 'junction');
    expect(await fourth.node('main.mjs')).toBe(OUTPUT);
  });

  it('that is older is an error that names the version needed', async () => {
    mkdirSync(third.path('node_modules/piscina'));
    third.write(`exports.version = '3.2.0';`, 'node_modules/piscina/index.js');
    expect(await third.node('main.mjs')).toMatch(
      'pool.collect: needs piscina 4 or later, but found 3.2.0. Run: npm install piscina@latest',
    );
  });
});

describe('a bundle', () => {
  const project = projectOf(['piscina']);

  it('that leaves out the file that threads start from is an error that says so', async () => {
    rmSync(project.path('node_modules/foldwise/dist/esm/worker.mjs'));
    expect(await project.node('main.mjs')).toMatch(
      'If foldwise is in a bundle, mark it as external',
    );
  });
});

describe.each([
  ['bun', ['--no-install']],
  ['deno', ['run', '--allow-all']],
])('%s, where it is on the PATH,', (program, flags) => {
  const isInstalled = spawnSync(program, ['--version']).status === 0;
  const project = projectOf(['piscina']);

  (isInstalled ? it : it.skip)('runs a job on threads', async () => {
    expect(await project.run(program, ...flags, 'main.mjs')).toBe(OUTPUT);
  });
});
