import { checkIterable } from '@foldwise/checks';
import { adopt, type AnyCollector } from '../collector/collector.js';
import { sideBySide } from '../combinators/side-by-side.js';
import { Feeder } from '../compiler/feeder.js';

/** A run that is still open: what `accumulate` returns. Its methods are bound. */
export interface Accumulation<in T, out R> {
  /** Takes in one item, unless the run is done. */
  readonly add: (item: T) => void;
  /** Takes in items until the run is done. If one throws, those before it stay in. */
  readonly addAll: (items: Iterable<T>) => void;
  /** Whether no later item can change the result. */
  readonly done: boolean;
  /** The result so far. With built-in collectors it is a snapshot, which later items leave alone. */
  readonly result: () => R;
}

/**
 * Starts a run that takes items as they arrive, and gives its result so far at any time.
 *
 * Use it where items are pushed to you, as by events. There is no source to infer the item's type
 * from, so annotate one callback.
 *
 * @param collector - The summary to keep up to date.
 * @returns An open run, with `add`, `addAll`, `result` and `done`.
 * @example
 * const latency = accumulate(averaging((request: { ms: number }) => request.ms));
 * latency.addAll([{ ms: 80 }, { ms: 120 }]);
 * latency.result(); // => 100
 * latency.add({ ms: 400 });
 * latency.result(); // => 200
 * @see collect
 * @see resume
 * @see running
 */
export function accumulate<T, R>(collector: AnyCollector<T, R>): Accumulation<T, R> {
  // As a lone branch, even a primitive state is stored after each item, so a throw loses none.
  const boxed = sideBySide([adopt('accumulate', collector, 'the argument')]);
  const box: unknown = boxed.supplier();
  const feeder = new Feeder<T, unknown>(boxed);
  return {
    add(item) {
      feeder.add(box, item);
    },
    addAll(items) {
      checkIterable('addAll', items);
      feeder.addAll(box, items, 'addAll');
    },
    get done() {
      return feeder.isDone(box);
    },
    result: () => boxed.finisher(box)[0] as R,
  };
}
