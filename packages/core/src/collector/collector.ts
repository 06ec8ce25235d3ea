import {
  badArgument,
  checkIterable,
  looksLikeCollector,
  looksLikeGatherer,
} from '@foldwise/checks';
import { Feeder } from '../compiler/feeder.js';
import type { Characteristic } from '../description/characteristics.js';
import type { Codec } from '../description/codec.js';
import { type Description, finish } from '../description/description.js';
import { descriptionOf, mark } from '../description/origin.js';
import { type CollectorSpec, describe } from './spec.js';

/**
 * A summary of items of type `T`, built up in a state of type `A`, with a result of type `R`.
 * Any object or class may implement it; `Collector.of` fills in what can be derived.
 */
export interface Collector<in T, A, out R> {
  /** A fresh, empty state. All mutable state lives in it, so that the collector is reusable. */
  readonly supplier: () => A;
  /** Takes in one item and returns the state, changed in place or new. */
  readonly accumulator: (state: A, item: T) => A;
  /** The state of left's items followed by right's. May use up both. */
  readonly combiner: (left: A, right: A) => A;
  /** The result. Leaves the state as it was, so that it can be called again. */
  readonly finisher: (state: A) => R;
  /** What the runners may assume. */
  readonly characteristics: ReadonlySet<Characteristic>;
  /** True once no later item can change the result, whatever is later combined on the left. */
  readonly isDone?: ((state: A) => boolean) | undefined;
  /** Needed only where the state is not plain data and must travel. */
  readonly codec?: Codec<A> | undefined;
}

/**
 * A collector of items `T` with a result `R`, whatever its state.
 *
 * Every parameter that takes a collector has this type. It is Java's `Collector<T, ?, R>`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the state's type is erased here
export type AnyCollector<T, R> = Collector<T, any, R>;

/**
 * A collector that you can also call with its items, which is what every factory returns.
 *
 * `collector(items)` is `collect(items, collector)`.
 */
export interface CallableCollector<in T, out R> extends AnyCollector<T, R> {
  // TypeScript postpones a nested generic call only when it returns a function. That is what lets
  // the item's type flow into `mapping(row => row.value, toArray())`.
  /** Collects the items of `source`. */
  (source: Iterable<T>): R;
}

/** Builds collectors of your own. */
export const Collector = {
  /**
   * Makes a collector of your own from a few functions.
   *
   * With no finisher it is `IDENTITY_FINISH`, with `isDone` it is `SHORT_CIRCUIT`, and with no
   * combiner `SEQUENTIAL`. The members may use `this`.
   *
   * The members of the result are own, enumerable and bound, so a spread wraps a collector:
   * `Collector.of({ ...Collector.of(downstream), accumulator })`.
   *
   * @param spec - A `supplier` of the empty state, an `accumulator` that takes in one item, and any
   *   other members of `CollectorSpec`.
   * @returns A callable collector, which goes wherever a built-in one does.
   * @example
   * const growth = Collector.of({
   *   supplier: () => 1,
   *   accumulator: (factor, year: { rate: number }) => factor * (1 + year.rate),
   *   combiner: (left, right) => left * right,
   * });
   * collect([{ rate: 0.5 }, { rate: 0.25 }], growth); // => 1.875
   * @see CollectorSpec
   * @see assertCollector
   * @see reducing
   */
  of,
};

function of<T, A>(
  spec: CollectorSpec<T, A, unknown> & { readonly finisher?: undefined },
): CallableCollector<T, A>;
function of<T, A, R = A>(spec: CollectorSpec<T, A, R>): CallableCollector<T, R>;
function of<T, A, R>(spec: CollectorSpec<T, A, R>): CallableCollector<T, R> {
  return publish(describe('Collector.of', spec));
}

/** The description of any collector that is given as the argument `name` of `factory`. */
export function adopt<T, R>(
  factory: string,
  collector: AnyCollector<T, R>,
  name: string | (() => string) = 'downstream',
): Description<T, R> {
  const own = descriptionOf(collector);
  if (own) return own as Description<T, R>;
  if (looksLikeCollector(collector)) return adopt(factory, publish(describe(factory, collector)));
  const advice = looksLikeGatherer(collector)
    ? 'Wrap it, as gathering(g).'
    : typeof collector === 'function'
      ? 'If it is a factory, call it.'
      : undefined;
  throw badArgument(
    factory,
    typeof name === 'string' ? name : name(),
    'a collector',
    collector,
    advice,
  );
}

type Writable<C> = { -readonly [K in keyof C]: C[K] };

/** The callable collector that a user gets for a description. */
export function publish<T, R>(description: Description<T, R>): CallableCollector<T, R> {
  const collector = ((source) => run(source, adopt('collect', collector))) as Writable<
    AnyCollector<T, R>
  > &
    ((source: Iterable<T>) => R);
  collector.supplier = description.supplier;
  collector.accumulator = description.accumulator;
  collector.combiner = description.combiner;
  collector.finisher = description.finisher;
  collector.characteristics = description.characteristics;
  if (description.isDone) collector.isDone = description.isDone;
  if (description.codec) collector.codec = description.codec;
  mark(collector, description);
  return collector;
}

/** `collect`, for a description. */
export function run<T, R>(source: Iterable<T>, description: Description<T, R>): R {
  checkIterable('collect', source);
  return finish(
    description,
    new Feeder(description).addAll(description.supplier(), source, 'collect'),
  );
}
