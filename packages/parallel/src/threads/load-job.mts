// How a thread finds its job. It is an ES module in both builds, so that `import()` stays one.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type DefinedJob, isJob } from '../job.js';
import { describeError } from '../errors.js';
import { locateBuild } from './locate-worker.js';

type Exports = Record<string, unknown>;
type Compilable = NodeJS.Module & { _compile(source: string, file: string): unknown };

const TYPESCRIPT_ADVICE =
  'A thread loads TypeScript only as Node itself would. Compile the module and run the ' +
  'JavaScript, or run under tsx: `tsx main.ts`, or NODE_OPTIONS="--import tsx" for a test runner.';

/** The default export of the module at `url`. `runner` is the name that an error message gives. */
export async function loadJob(runner: string, url: string): Promise<DefinedJob> {
  const namespace = await loadModule(runner, url);
  // The default export of a CommonJS module is its `exports`: the job, or what holds it.
  const exports: Exports = { ...namespace, ...(namespace.default as Exports | undefined) };
  const job = exports.default;
  if (!isJob(job)) {
    throw new TypeError(
      `${runner}: the default export of ${url} is not a job. ` +
        'Write `export default defineJob(...)`, or `module.exports = defineJob(...)`.',
    );
  }
  // A run of the other job would get this one's answer.
  for (const [name, other] of Object.entries(exports)) {
    if (isJob(other) && other !== job && other.url === job.url) {
      throw new TypeError(`${runner}: ${url} has a second job, ${name}. Give each its own module.`);
    }
  }
  return job;
}

async function loadModule(runner: string, url: string): Promise<Exports> {
  const isTypeScript = /\.[cm]?tsx?$/.test(new URL(url).pathname);
  try {
    return await (import(url) as Promise<Exports>).catch((error: unknown) => {
      // On Node 20, only the CommonJS hook of a loader such as tsx reaches a thread.
      const require = createRequire(url);
      if (!isTypeScript || !('.ts' in require.extensions)) throw error;
      return { default: requireWithLoader(require, fileURLToPath(url)) };
    });
  } catch (cause) {
    const advice = isTypeScript ? `\n${TYPESCRIPT_ADVICE}` : '';
    const { message } = describeError(cause);
    throw new Error(`${runner}: the job module ${url} did not load: ${message}${advice}`, {
      cause,
    });
  }
}

/**
 * That hook turns every ES module that it meets into CommonJS, which for this package's files would
 * double the time that a thread takes to start. They need no compiler, so Node loads them itself.
 */
function requireWithLoader(require: NodeJS.Require, path: string): unknown {
  const { extensions } = require;
  const build = locateBuild();
  const loader = extensions['.js'];
  extensions['.js'] = (module, file) =>
    file.startsWith(build) && file.endsWith('.js')
      ? (module as Compilable)._compile(readFileSync(file, 'utf8'), file)
      : loader(module, file);
  try {
    return require(path);
  } finally {
    extensions['.js'] = loader;
  }
}
