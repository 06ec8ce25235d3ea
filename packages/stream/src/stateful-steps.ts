// The steps that depend on what came before, written as a user would write them.

import { type CallableGatherer, Gatherer } from '@foldwise/collectors';
import { KeyTable } from '@foldwise/core/internal';

export function skipping<T>(n: number): CallableGatherer<T, T> {
  return Gatherer.of<T, number, T>({
    initializer: () => 0,
    integrator(skipped, item, push) {
      if (skipped < n) return skipped + 1;
      push(item);
      return skipped;
    },
  });
}

export function limiting<T>(n: number): CallableGatherer<T, T> {
  return Gatherer.of<T, number, T>({
    initializer: () => 0,
    integrator(count, item, push) {
      push(item);
      return count + 1;
    },
    isDone: (count) => count >= n,
  });
}

export function takingWhile<T>(test: (item: T) => boolean): CallableGatherer<T, T> {
  return Gatherer.of<T, boolean, T>({
    initializer: () => false,
    integrator(_, item, push) {
      const hasFailed = !test(item);
      if (!hasFailed) push(item);
      return hasFailed;
    },
    isDone: (hasFailed) => hasFailed,
  });
}

export function droppingWhile<T>(test: (item: T) => boolean): CallableGatherer<T, T> {
  return Gatherer.of<T, boolean, T>({
    initializer: () => false,
    integrator(hasFailed, item, push) {
      if (!hasFailed && test(item)) return false;
      push(item);
      return true;
    },
  });
}

export function distinct<T>(key: (item: T) => unknown): CallableGatherer<T, T> {
  return Gatherer.of<T, KeyTable<unknown>, T>({
    initializer: () => new KeyTable('distinct'),
    integrator(seen, item, push) {
      const { length } = seen.keys;
      if (seen.slotOf(key(item)) === length) push(item);
      return seen;
    },
  });
}
