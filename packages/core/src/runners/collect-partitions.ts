import {
  badArgument,
  checkCount,
  checkOptions,
  checkSignal,
  type Given,
  isIterable,
} from '@foldwise/checks';
import { adopt, type AnyCollector } from '../collector/collector.js';
import { sideBySide } from '../combinators/side-by-side.js';
import { Feeder } from '../compiler/feeder.js';
import { type Description, finish } from '../description/description.js';
import { drain } from './drain.js';
import { checkSource, isSource, Reader, type Source } from '../sources/reader.js';
import { checkSplittable, runParts } from './run-parts.js';

const RUNNER = 'collectPartitions';

/**
 * Reads several sources at once, and gives the same result as reading them one after another.
 *
 * It all happens on this thread, so it saves time spent waiting, as on a network. An early stop, an
 * abort or an error closes every source, those not yet read included.
 *
 * @param sources - The sources in order, each of any kind that `collectAsync` takes.
 * @param collector - The summary to make of all their items.
 * @param options - `concurrency` limits how many sources are read at once: all of them, by default.
 *   `signal` aborts the run.
 * @returns A promise of the collector's result.
 * @example
 * async function* ordersOf(shop: string) {
 *   yield { shop, total: 40 };
 *   yield { shop, total: 25 };
 * }
 * const sources = ['Oslo', 'Lima'].map(ordersOf);
 * await collectPartitions(sources, summing((order) => order.total), { concurrency: 2 }); // => 130
 * @see collectAsync
 * @see collectParallel
 * @see unordered
 */
export async function collectPartitions<T, R>(
  sources: Iterable<Source<T>>,
  collector: AnyCollector<Given<T>, R>,
  options: { concurrency?: number | undefined; signal?: AbortSignal | undefined } = {},
): Promise<R> {
  if (!isIterable(sources)) throw badArgument(RUNNER, 'sources', 'an array of sources', sources);
  const readers: Reader<T>[] = [];
  try {
    // A bad source is refused only once all the good ones are at hand to be closed.
    const refused: unknown[] = [];
    for (const source of sources) {
      if (isSource(source)) readers.push(new Reader(RUNNER, source));
      else refused.push(source);
    }
    for (const source of refused) checkSource(RUNNER, source);
    checkOptions(RUNNER, options, ['concurrency', 'signal']);
    const { concurrency = Infinity, signal } = options;
    checkCount(RUNNER, 'concurrency', concurrency, 1);
    checkSignal(RUNNER, signal);

    const plan = planFor(adopt<T, R>(RUNNER, collector, 'the second argument'));
    const feeder = new Feeder<T, unknown>(plan);
    const { state } = await runParts<unknown>(plan, {
      count: readers.length,
      concurrency,
      signal,
      runPart: (index, cancelled) => drain(readers[index], feeder, plan.supplier(), cancelled),
    });
    return finish(plan, state);
  } finally {
    await Promise.all(readers.map((reader) => reader.closeQuietly()));
  }
}

/** The collector itself or, where its sources may take turns, one whose parts share a state. */
function planFor<T, R>(collector: Description<T, R>): Description<T, R> {
  const { characteristics } = collector;
  if (!characteristics.has('CONCURRENT') || !characteristics.has('UNORDERED')) {
    checkSplittable(RUNNER, collector);
    return collector;
  }
  const boxed = sideBySide([collector]);
  const box = boxed.supplier() as unknown[];
  return {
    ...boxed,
    supplier: () => box,
    combiner: () => box,
    finisher: () => finish(collector, box[0]),
    consume: undefined,
    characteristics: new Set(['UNORDERED']),
  };
}
