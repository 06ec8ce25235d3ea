// From a user's object to a description. The object is often a spread of another collector, and
// then what was true of that one holds only as far as its members were kept.

import {
  badArgument,
  checkFunction,
  checkSynchronous,
  type Given,
  hasMethod,
  isObject,
  looksLikeCollector,
  returned,
} from '@foldwise/checks';
import {
  type Characteristic,
  type Characteristics,
  characteristicsWhere,
  declaredCharacteristics,
  isBuiltSet,
} from '../description/characteristics.js';
import type { Codec } from '../description/codec.js';
import { type Description, refuseToCombine } from '../description/description.js';
import { originOf } from '../description/origin.js';
import { CUSTOM } from '../description/shape.js';
import { callingMethods } from './calling-methods.js';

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

/** Checks and binds the members, and fills in what can be derived. `factory` is the one to blame. */
export function describe<T, A, R>(
  factory: string,
  spec: CollectorSpec<T, A, R>,
): Description<T, R> {
  checkMembers(factory, spec);
  const { supplier, finisher, isDone } = spec;
  const combiner = spec.combiner === refuseToCombine ? undefined : spec.combiner;
  const origins = MEMBERS.map((name) => originOf(spec, name));
  const [stateOrigin] = origins;
  const keepsState = stateOrigin !== undefined && stateOrigin.codec === spec.codec;
  // A codec that only gave a plain state its stored form would garble the state that replaces it.
  const codec = !keepsState && originOf(spec, 'codec')?.isPlain ? undefined : spec.codec;
  return {
    supplier: supplier.bind(spec),
    accumulator: (state, item) => returned('accumulator', state, spec.accumulator(state, item)),
    combiner: combiner
      ? (left, right) => returned('combiner', left, combiner.call(spec, left, right))
      : refuseToCombine,
    finisher: finisher ? finisher.bind(spec) : (state) => state,
    characteristics: claimsOf(factory, spec, origins),
    isDone: isDone && ((state) => spec.isDone?.(state) as boolean),
    codec: codec && { encode: codec.encode.bind(codec), decode: codec.decode.bind(codec) },
    isPlain: keepsState ? stateOrigin.isPlain : !codec,
    consume: undefined,
    shape: keepsState ? stateOrigin.shape : CUSTOM,
    wiring: callingMethods(spec),
  };
}

const MEMBERS = ['supplier', 'accumulator', 'combiner', 'finisher'] as const;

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

/** The characteristics. A claim that was made for a member goes when that member is replaced. */
function claimsOf<T, A, R>(
  factory: string,
  spec: CollectorSpec<T, A, R>,
  origins: readonly (Description | undefined)[],
): Characteristics {
  const { characteristics, combiner, finisher, isDone } = spec;
  const declared = declaredCharacteristics(factory, characteristics);
  const isInherited = (name: Characteristic): boolean =>
    isBuiltSet(characteristics) || origins.some((origin) => origin?.characteristics.has(name));
  if (declared.includes('SHORT_CIRCUIT') && !isDone && !isInherited('SHORT_CIRCUIT')) {
    throw badArgument(factory, 'isDone', 'a function when SHORT_CIRCUIT is declared', isDone);
  }

  function holds(name: Characteristic): boolean {
    switch (name) {
      case 'SHORT_CIRCUIT':
        return isDone !== undefined;
      case 'SEQUENTIAL':
        if (!combiner || combiner === refuseToCombine) return true;
        // It is lifted where it only said that there was no combiner.
        return (
          declared.includes(name) && !origins.some((each) => each?.combiner === refuseToCombine)
        );
      case 'IDENTITY_FINISH':
        if (!finisher) return true;
        if (!declared.includes(name)) return false;
        return originOf(spec, 'finisher')?.characteristics.has(name) || !isInherited(name);
      default:
        return declared.includes(name);
    }
  }

  return characteristicsWhere(holds);
}
