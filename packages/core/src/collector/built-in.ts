import { identity } from '@foldwise/checks';
import { type Characteristic, characteristicsWhere } from '../description/characteristics.js';
import type { Codec } from '../description/codec.js';
import { type Description, refuseToCombine } from '../description/description.js';
import type { Shape } from '../description/shape.js';
import type { Callback, Wiring } from '../description/wiring.js';
import { type CallableCollector, publish } from './collector.js';

interface Members<T, A, R> {
  /** What the state means. */
  readonly shape: Shape;
  readonly supplier: () => A;
  readonly accumulator: (state: A, item: T) => A;
  /** How the accumulator is written out as code. By default, generated code calls it. */
  readonly wiring?: Partial<Wiring<Description>>;
  /** Without it, the collector is `SEQUENTIAL`. */
  readonly combiner?: ((left: A, right: A) => A) | undefined;
  /** Without it, the result is the state, and the collector is `IDENTITY_FINISH`. */
  readonly finisher?: (state: A) => R;
  /** A faster finisher for a state that nothing will use again. */
  readonly consume?: ((state: A) => R) | undefined;
  /** Throws what the combiner would for a duplicate key, and changes nothing. */
  readonly checkCombine?: ((left: A, right: A) => void) | undefined;
  /** With it, the collector is `SHORT_CIRCUIT`. */
  readonly isDone?: ((state: A) => boolean) | undefined;
  readonly characteristics?: Iterable<Characteristic>;
  /** The stored form, which never changes. Without it, the state is its own. */
  readonly codec?: Codec<A> | undefined;
  /** Whether the state can travel as it is. By default, it can unless it has a codec. */
  readonly isPlain?: boolean;
}

/** The members that several built-ins with one kind of state can share. */
export type StateMembers<T, A> = Pick<
  Members<T, A, never>,
  'supplier' | 'accumulator' | 'combiner' | 'isDone'
>;

/**
 * Defines a built-in collector from its members, its shape and its stored form. A numeric leaf
 * gives its cells, with `inCells` or `inOneCell`, in the place of a supplier and an accumulator.
 * Unlike the argument of `Collector.of`, the members are trusted, and have no `this`.
 */
export function builtIn<T, A, R = A>(members: Members<T, A, R>): CallableCollector<T, R> {
  const {
    supplier,
    accumulator,
    combiner,
    finisher = identity as Callback,
    isDone,
    codec,
  } = members;

  const declared = [...(members.characteristics ?? [])];
  const isSplittable = combiner && combiner !== refuseToCombine;
  if (!isSplittable) declared.push('SEQUENTIAL');
  if (!members.finisher) declared.push('IDENTITY_FINISH');
  if (isDone) declared.push('SHORT_CIRCUIT');

  // A function may serve several built-ins, and `publish` marks it as one's own. So it is wrapped.
  return publish({
    supplier: () => supplier(),
    accumulator,
    combiner: isSplittable ? (left, right) => combiner(left, right) : refuseToCombine,
    finisher: (state) => finisher(state) as R,
    characteristics: characteristicsWhere((name) => declared.includes(name)),
    isDone,
    codec: codec && { ...codec },
    isPlain: members.isPlain ?? !codec,
    consume: members.consume,
    checkCombine: members.checkCombine,
    shape: members.shape,
    wiring: {
      add: (code, state, item) => `${state} = ${code.call(accumulator, state, item)};`,
      ...members.wiring,
    },
  });
}
