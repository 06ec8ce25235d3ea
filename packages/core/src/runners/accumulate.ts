import { checkIterable } from '@foldwise/checks';
import { adopt, type AnyCollector } from '../collector/collector.js';
import { sideBySide } from '../wiring/branches.js';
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
 * Starts a run that takes items as they come, and gives its result at any time.
 *
 * @example
 * const top = accumulate(greatest<number>(2));
 * top.addAll([3, 9, 4]);
 * top.result(); // => [9, 4]
 * top.add(7);
 * top.result(); // => [9, 7]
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
      feeder.addAll(box, items);
    },
    get done() {
      return feeder.isDone(box);
    },
    result: () => boxed.finisher(box)[0] as R,
  };
}
