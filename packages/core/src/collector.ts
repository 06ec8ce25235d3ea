import {
  badArgument,
  checkFunction,
  checkSynchronous,
  hasMethod,
  isObject,
  looksLikeCollector,
  returned,
} from '@foldwise/checks';
import { assemble, isAssembled, onlyCopies } from './assemble.js';
import { characteristicsWhere, declaredCharacteristics, isInherited } from './characteristics.js';
import type {
  AnyCollector,
  CallableCollector,
  Characteristic,
  Codec,
  CollectorSpec,
} from './types.js';
import { wireLeaf, wireLeafIsDone } from './wiring/wire.js';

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

/** Builds collectors of your own. */
export const Collector = {
  /**
   * A callable collector from its members, which may use `this`. With no finisher it is
   * `IDENTITY_FINISH`, with `isDone` it is `SHORT_CIRCUIT`, and with no combiner `SEQUENTIAL`.
   *
   * The members of the result are own, enumerable and bound, so a spread wraps a collector:
   * `Collector.of({ ...Collector.of(downstream), accumulator })`.
   *
   * @example
   * const product = Collector.of({
   *   supplier: () => 1,
   *   accumulator: (state, item: number) => state * item,
   *   combiner: (left, right) => left * right,
   * });
   * collect([2, 3, 4], product); // => 24
   */
  of<T, A, R = A>(spec: CollectorSpec<T, A, R>): CallableCollector<T, R> {
    return build('Collector.of', spec);
  },
};

/** Any collector, as one whose members are checked and bound. `factory` is the one to blame. */
export function adopt<T, R>(
  factory: string,
  collector: AnyCollector<T, R>,
  name = 'downstream',
): CallableCollector<T, R> {
  if (isAssembled(collector)) return collector as CallableCollector<T, R>;
  if (looksLikeCollector(collector)) return build(factory, collector);
  const advice = typeof collector === 'function' ? 'If it is a factory, call it.' : undefined;
  throw badArgument(factory, name, 'a collector', collector, advice);
}

function build<T, A, R>(factory: string, spec: CollectorSpec<T, A, R>): CallableCollector<T, R> {
  checkMembers(factory, spec);
  const { supplier, combiner, finisher, isDone, codec } = spec;
  return assemble<T, A, R>({
    supplier: supplier.bind(spec),
    accumulator: wireLeaf(spec),
    combiner: combiner
      ? (left, right) => returned('combiner', left, combiner.call(spec, left, right))
      : refuseToCombine,
    finisher: finisher ? finisher.bind(spec) : (state) => state as unknown as R,
    characteristics: characteristicsOf(factory, spec),
    isDone: isDone && wireLeafIsDone(spec),
    codec: codec && { encode: codec.encode.bind(codec), decode: codec.decode.bind(codec) },
  });
}

function checkMembers<T, A, R>(factory: string, spec: CollectorSpec<T, A, R>): void {
  if (!isObject(spec) && !looksLikeCollector(spec)) {
    throw badArgument(
      factory,
      'the argument',
      'an object with a supplier and an accumulator',
      spec,
    );
  }
  const { supplier, accumulator, combiner, finisher, isDone, codec } = spec;
  checkFunction(factory, 'supplier', supplier);
  checkSynchronous(factory, 'accumulator', accumulator);
  if (combiner !== undefined) checkSynchronous(factory, 'combiner', combiner);
  if (finisher !== undefined) checkFunction(factory, 'finisher', finisher);
  if (isDone !== undefined) checkSynchronous(factory, 'isDone', isDone);
  if (codec !== undefined && !(hasMethod(codec, 'encode') && hasMethod(codec, 'decode'))) {
    throw badArgument(factory, 'codec', 'an object with encode and decode', codec);
  }
}

function characteristicsOf<T, A, R>(
  factory: string,
  { characteristics, combiner, finisher, isDone }: CollectorSpec<T, A, R>,
): ReadonlySet<Characteristic> {
  const declared = declaredCharacteristics(factory, characteristics);
  if (declared.includes('SHORT_CIRCUIT') && !isDone) {
    throw badArgument(factory, 'isDone', 'a function when SHORT_CIRCUIT is declared', isDone);
  }
  return characteristicsWhere((name) => {
    if (name === 'SHORT_CIRCUIT') return isDone !== undefined;
    if (name === 'SEQUENTIAL') return !combiner || declared.includes(name);
    if (name !== 'IDENTITY_FINISH') return declared.includes(name);
    if (!finisher) return true;
    // `{ ...toArray(), finisher }` inherits a claim that was made for another finisher.
    return declared.includes(name) && (onlyCopies(finisher) || !isInherited(characteristics));
  });
}

function refuseToCombine(): never {
  throw new TypeError('Collector: this collector has no combiner, so it is SEQUENTIAL');
}
