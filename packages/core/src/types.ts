import type { Given } from '@foldwise/checks';
import type { Collector } from './collector.js';

/**
 * A promise that a collector makes to the runners.
 *
 * - `UNORDERED`: any order of items gives the identical result, so parts merge as they finish.
 * - `CONCURRENT`: several sources may feed one state in turns. With `UNORDERED`, they do.
 * - `IDENTITY_FINISH`: the state equals the result, so a last call of the finisher is skipped.
 * - `SHORT_CIRCUIT`: the collector has `isDone`, so reading may stop early.
 * - `SEQUENTIAL`: the combiner must not be called, so a runner refuses to split the input.
 */
export type Characteristic =
  'CONCURRENT' | 'UNORDERED' | 'IDENTITY_FINISH' | 'SHORT_CIRCUIT' | 'SEQUENTIAL';

/** Turns a state into plain data and back, so that it can travel to another thread or machine. */
export interface Codec<A> {
  /** The state as primitives, arrays, plain objects, Maps, Sets, Dates and typed arrays. */
  encode(state: A): unknown;
  /** The state that `encode` was given. */
  decode(data: unknown): A;
}

/** A collector with any state, like Java's `Collector<T, ?, R>`: what every parameter accepts. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the state's type is erased here
export type AnyCollector<T, R> = Collector<T, any, R>;

/** What every factory returns: a collector `c` for which `c(items)` is `collect(items, c)`. */
export interface CallableCollector<in T, out R> extends AnyCollector<T, R> {
  // TypeScript postpones a nested generic call only when it returns a function. That is what lets
  // the item's type flow into `mapping(row => row.value, toArray())`.
  /** Collects the items of `source`. */
  (source: Iterable<T>): R;
}

/** The argument of `Collector.of`: a collector, less the members that have a default. */
export interface CollectorSpec<T, A, R> {
  /** A fresh, empty state. */
  readonly supplier: () => A;
  /** Takes in one item and returns the state, changed in place or new. */
  readonly accumulator: (state: A, item: T) => Given<A>;
  /** The state of left's items followed by right's. Without it, the collector is `SEQUENTIAL`. */
  readonly combiner?: ((left: A, right: A) => Given<A>) | undefined;
  /** The result. Without it, the result is the state, and the collector is `IDENTITY_FINISH`. */
  readonly finisher?: ((state: A) => R) | undefined;
  /** True once no later item can change the result. With it, the collector is `SHORT_CIRCUIT`. */
  readonly isDone?: ((state: A) => boolean) | undefined;
  /** Needed only where the state is not plain data and must travel. */
  readonly codec?: Codec<A> | undefined;
  /** Characteristics to declare, besides those that follow from the other members. */
  readonly characteristics?: Iterable<Characteristic> | undefined;
}
