// The built package in a process of its own: how threads start, load a job, and end.

import { existsSync } from 'node:fs';
import { projectWith } from '../../test/project.js';

const project = projectWith(['piscina', 'tsx']);

const IMPORTS = `import { Collector } from 'foldwise';
  import { collectParallel, createPool, defineJob } from 'foldwise/parallel';`;
const REQUIRES = `const { Collector } = require('foldwise');
  const { collectParallel, defineJob } = require('foldwise/parallel');`;
const SUM = `Collector.of({ supplier: () => 0, accumulator: (a, b) => a + b, combiner: (a, b) => a + b })`;
const PRINT = `.then(console.log, (error) => console.log(error.message))`;

const job = (url = 'import.meta.url', read = '(n) => [n, n]') =>
  `defineJob({ url: ${url}, read: ${read}, collector: () => ${SUM} })`;

/** Runs the job that the threads find in `name`, which this process does not import. */
function runModule(name: string, source: string | undefined, ...flags: string[]) {
  if (source !== undefined) project.write(source, name);
  const main = `${IMPORTS} collectParallel(${job(JSON.stringify(project.path(name)))}, [1, 2])${PRINT}`;
  return project.node(...flags, project.write(main, `run-${name}.mjs`));
}

function abortWhileLoading(name: string, source: string) {
  const main = `${IMPORTS} const controller = new AbortController();
    process.once('worker', () => setTimeout(() => controller.abort(new Error('enough'))));
    const job = ${job(JSON.stringify(project.write(source, name)))};
    collectParallel(job, [1], { signal: controller.signal })${PRINT}`;
  return project.node(project.write(main, `abort-${name}`));
}

describe('a job module', () => {
  it('may be an ES module, with a top-level await', async () => {
    expect(await runModule('a.mjs', `${IMPORTS} export default await ${job()}`)).toBe('6');
  });

  it.each(['module.exports', 'exports.default'])('may set %s', async (target) => {
    expect(await runModule(`${target}.cjs`, `${REQUIRES} ${target} = ${job('__filename')}`)).toBe(
      '6',
    );
  });

  it('may be of either kind when the caller has the CommonJS build', async () => {
    project.write(`${IMPORTS} export default await ${job()}`, 'b.mjs');
    project.write(`${REQUIRES} module.exports = ${job('__filename')}`, 'b.cjs');
    const main = `${REQUIRES} import('./b.mjs').then(async (esm) =>
      [await collectParallel(esm.default, [1]), await collectParallel(require('./b.cjs'), [2])]
    ).then((sums) => sums.join())${PRINT}; console.log(require.resolve('foldwise').includes('cjs'))`;
    const path = project.write(main, 'b-main.cjs');
    expect(await project.node('--no-experimental-require-module', path)).toBe('true\n2,4');
  });

  // Node's own type stripping, where it has that, refuses an enum.
  const typescript = `${IMPORTS} enum Kind { A }; export default ${job()}`;

  it('may be TypeScript under tsx', async () => {
    expect(await runModule('c.ts', typescript, '--import', 'tsx')).toBe('6');
  });

  it('under tsx gets this package as Node loads it, not compiled again', async () => {
    // Compiled to CommonJS, a call of an imported function reads `(0, import_x.f)(...)`.
    const source = `${IMPORTS} enum Kind { A };
      export default ${job(undefined, `() => [Number(/\\(0,\\s*import_/.test(defineJob))]`)}`;
    expect(await runModule('as-is.ts', source, '--import', 'tsx')).toBe('0');
  });

  it('that is TypeScript without a loader is an error that says what to do', async () => {
    const message = await runModule('d.ts', typescript);
    expect(message).toMatch(/^collectParallel: the job module file:.*d\.ts did not load/);
    expect(message).toMatch('Compile the module and run the JavaScript, or run under tsx');
  });

  it.each([
    ['missing.mjs', undefined, /missing\.mjs did not load: Cannot find module/],
    ['throws.mjs', 'throw new Error("no config")', /throws\.mjs did not load: no config$/],
    ['named.mjs', `${IMPORTS} export const job = ${job()}`, /default export of .* is not a job/],
    [
      'two.mjs',
      `${IMPORTS} export default ${job()}; export const other = ${job()}`,
      /has a second job, other/,
    ],
    [
      'runs-itself.mjs',
      `${IMPORTS} const job = ${job()}; export default job; await collectParallel(job, [1])`,
      /start the run from another module, or only if isMainThread/,
    ],
  ])('such as %s is a clear error', async (name, source, message) => {
    expect(await runModule(name, source)).toMatch(message);
  });
});

describe('the process', () => {
  beforeAll(() => project.write(`${IMPORTS} export default ${job()}`, 'sum.mjs'));
  const evaluate = (code: string) =>
    project.node('--input-type=module', '-e', `${IMPORTS} import job from './sum.mjs'; ${code}`);

  it('ends although a pool is left open', async () => {
    expect(await evaluate(`createPool({ threads: 3 }).collect(job, [4])${PRINT}`)).toBe('8');
  });

  it('ends although a job leaves a timer running', async () => {
    const source = `${IMPORTS} setInterval(() => {}, 10); export default ${job()}`;
    expect(await runModule('timer.mjs', source)).toBe('6');
  });

  it('lets the thread of a cancelled task finish loading, and then does no work', async () => {
    const slow = `${IMPORTS} import { writeFileSync } from 'node:fs';
      await new Promise((resolve) => setTimeout(resolve, 100));
      writeFileSync('loaded', '');
      export default ${job(undefined, `() => writeFileSync('worked', '')`)}`;
    expect(await abortWhileLoading('slow.mjs', slow)).toBe('enough');
    expect(['loaded', 'worked'].map((name) => existsSync(project.path(name)))).toEqual([
      true,
      false,
    ]);
  });

  it('ends after an abort although a job never finishes loading', async () => {
    expect(await abortWhileLoading('stuck.mjs', 'for (;;);')).toBe('enough');
  });

  it('survives a thread that runs out of memory', async () => {
    const hoard = '() => { for (const all = []; ; ) all.push(new Array(1e4).fill(0.5)); }';
    const source = `${IMPORTS} export default ${job(undefined, hoard)}`;
    const message = await runModule('hoard.mjs', source, '--max-old-space-size=64');
    expect(message).toMatch(/a worker thread died: .*out of memory/);
  });
});

describe('without piscina', () => {
  const bare = projectWith([]);
  const message =
    'collectParallel: an optional peer dependency is missing. Run: npm install piscina';

  it.each([
    ['main.mjs', IMPORTS, 'import.meta.url', []],
    ['main.cjs', REQUIRES, '__filename', ['--no-experimental-require-module']],
  ])('%s can define a job, and is told what to install', async (name, head, url, flags) => {
    const main = bare.write(`${head} collectParallel(${job(url)}, [1])${PRINT}`, name);
    expect(await bare.node(...flags, main)).toBe(message);
  });
});
