import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  badArgument,
  checkFunction,
  checkSynchronous,
  type Given,
  hasMethod,
  isRecord,
  tagOf,
} from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { type DefinedJob, type Items, type Job, PERFORM, SOURCES } from './job.js';
import { perform } from './perform.js';
import { hashSources } from './sources.js';
import type { Task } from './task.js';

/**
 * Describes work that can be split over threads or machines. Functions cannot be sent, so each
 * worker imports the module at `url`, whose default export must be this job.
 *
 * The caller and each worker call `collector` for every run, and must all get the same collector.
 * A run fails where their shapes differ, as with a tee whose keys are in another order. A changed
 * callback does not show in a shape, so change `version` with it.
 *
 * TypeScript passes the item's type from `read` to `collector` only where that is written as
 * `(params) => ...`, with no annotation. Otherwise annotate the item in the first callback.
 *
 * @param definition - `url` is `import.meta.url`, or `__filename` in CommonJS. `read` gives the
 *   items of a partition, as a sync or async iterable. `collector` builds the collector. Both get
 *   the run's `params`. `version` is an optional text that every worker's job must share.
 * @returns The job, to be the default export of its module.
 * @example
 * // @filename: job.ts
 * export default defineJob({
 *   url: import.meta.url,
 *   read: (text: string) => text.split(' '),
 *   collector: () => countingBy((word: string) => word.length),
 * });
 * // @filename: main.ts
 * import job from './job.js';
 * await collectParallel(job, ['ant bee', 'wasp']); // => Map { 3 => 2, 4 => 1 }
 * @see collectParallel
 * @see createPool
 * @see collectDistributed
 */
export function defineJob<P, T, R, Params = undefined>(definition: {
  readonly url: string | URL;
  readonly version?: string | undefined;
  readonly read: (partition: P, params: Params) => Items<T>;
  readonly collector: (params: Params) => AnyCollector<Given<T>, R>;
}): Job<P, T, R, Params> {
  if (!isRecord(definition as unknown)) {
    throw badArgument('defineJob', 'options', 'an object', definition);
  }
  const { url: location, version, read, collector, ...others } = definition;
  for (const name of Object.keys(others)) {
    throw badArgument('defineJob', 'an option', 'version, or one of url, read, collector', name);
  }
  checkFunction('defineJob', 'read', read);
  checkSynchronous('defineJob', 'collector', collector);
  if (hasMethod(collector, 'accumulator')) {
    const expected = 'a function that returns a collector';
    throw badArgument('defineJob', 'collector', expected, collector, 'Put `() =>` before it.');
  }
  if (version !== undefined && typeof version !== 'string') {
    throw badArgument('defineJob', 'version', 'a string', version);
  }
  const url = moduleUrl(location);
  const job = { url, read, collector, ...(version !== undefined && { version }) };
  // A changed job, or a copy, would not be the one that the workers import.
  return Object.freeze(
    Object.defineProperties(job, {
      [SOURCES]: { value: hashSources(fileURLToPath(url)) },
      [PERFORM]: { value: (task: Task) => perform(job as DefinedJob, task) },
    }),
  );
}

function moduleUrl(url: unknown): string {
  const text = tagOf(url) === 'URL' ? String(url) : url;
  if (typeof text === 'string' && text.startsWith('file:')) return text;
  if (typeof text === 'string' && isAbsolute(text)) return pathToFileURL(text).href;
  const advice = 'Use import.meta.url, or __filename in CommonJS.';
  throw badArgument('defineJob', 'url', 'a file URL or an absolute path', text, advice);
}
