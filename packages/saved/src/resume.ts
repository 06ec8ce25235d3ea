import { accumulate, type Accumulation, type AnyCollector } from '@foldwise/core';
import { publish } from '@foldwise/core/internal';
import { formatOf } from './format.js';

/**
 * Starts a run as `accumulate` does, empty or from a saved text, and lets you save it at any time.
 * It needs no combiner, so it works with any collector.
 *
 * A text is refused for the same causes as in `merging`. `save()` gives the text that `saving`
 * would, and leaves the run as it was.
 *
 * @param id - Your name for what the state means. A text opens only under the id that it was saved with.
 * @param collector - The collector to run.
 * @param saved - A text from `save()` or `saving`. With `undefined` or `null`, the run starts empty.
 * @returns An `Accumulation` that also has `save()`.
 *
 * @example
 * const before = resume('scores/1', greatest<number>(2));
 * before.addAll([3, 9, 4]);
 * const after = resume('scores/1', greatest<number>(2), before.save());
 * after.add(7);
 * after.result(); // => [9, 7]
 *
 * @see saving
 * @see merging
 * @see accumulate
 */
export function resume<T, R>(
  id: string,
  collector: AnyCollector<T, R>,
  saved?: string | null,
): Accumulation<T, R> & { readonly save: () => string } {
  const { inner, write, read } = formatOf('resume', id, collector);
  const start: unknown = saved === undefined || saved === null ? inner.supplier() : read(saved);
  // The result of this run is the state itself. `publish` would tie a shared `identity` to it.
  const finisher = (state: unknown): unknown => state;
  const run = accumulate(publish({ ...inner, supplier: () => start, finisher }));
  return {
    add: run.add,
    addAll: run.addAll,
    get done() {
      return run.done;
    },
    result: () => inner.finisher(run.result()),
    save: () => write(run.result()),
  };
}
