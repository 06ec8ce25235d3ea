import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file that each thread starts from, and the flags that Node needs to load it. */
export function locateWorker(runner: string): { filename: string; execArgv?: string[] } {
  const here = thisFile();
  if (here.endsWith('.ts')) {
    // The package is running from its sources, and a thread gets no compiler from a test runner.
    const execArgv = ['--require', createRequire(here).resolve('tsx/cjs')];
    return { filename: join(dirname(here), 'worker.mts'), execArgv };
  }
  const filename = join(dirname(here), 'worker.mjs');
  if (existsSync(filename)) return { filename };
  throw new Error(
    `${runner}: threads start from ${filename}, which is missing. ` +
      'If foldwise is in a bundle, mark it as external.',
  );
}

/** The folder that holds all of the built package's JavaScript, with a separator at its end. */
export function locateBuild(): string {
  return dirname(thisFile()) + sep;
}

/** Asks the stack, since this source is built both as an ES module and as CommonJS. */
function thisFile(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_, [site]) => site.getFileName();
    const name = new Error().stack as string;
    return name.startsWith('file:') ? fileURLToPath(name) : name;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}
