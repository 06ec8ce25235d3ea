import { identity } from '@foldwise/checks';
import { type CellForm, type Cells, rowOf } from '../description/cells.js';
import { type Characteristic, characteristicsWhere } from '../description/characteristics.js';
import type { Codec } from '../description/codec.js';
import { type Description, refuseToCombine } from '../description/description.js';
import type { Shape } from '../description/shape.js';
import type { Callback, State, Wiring } from '../description/wiring.js';
import { type CallableCollector, publish } from './collector.js';

/** What an accumulator calls for each item: a user's function, or a downstream. */
type Callee = Callback | Description;

/** The accumulator is handed a function as it is, and a downstream as its accumulator. */
type Handed<C> = C extends { accumulator: infer Accumulator } ? Accumulator : C;

interface Members<A, R, F, G> {
  /** What the state means. */
  readonly shape: Shape;
  /**
   * The functions and downstreams to call for each item. They come back as the last arguments of
   * the accumulator, and only those have call sites of their own in generated code.
   */
  readonly callbacks?: readonly [F, G?];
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

/** A built-in with any state. */
interface BuiltIn<T, A, R, F = never, G = never> extends Members<A, R, F, G> {
  readonly supplier: () => A;
  readonly accumulator: (state: A, item: T, first: Handed<F>, second: Handed<G>) => A;
  /** Whether the state is one value, most often a number, so that a group needs only a cell. */
  readonly inOneCell?: boolean;
  /** How the accumulator is written out as code. By default, generated code calls it. */
  readonly wiring?: Wiring<Description>;
}

/** The members that several built-ins with one kind of state can share. */
export type StateMembers<T, A> = Pick<
  BuiltIn<T, A, never>,
  'supplier' | 'accumulator' | 'combiner' | 'isDone'
>;

/** A built-in whose state is a few numbers. Its cells give it a supplier and an accumulator. */
interface NumericBuiltIn<T, R, F, G> extends Members<Cells, R, F, G> {
  readonly cells: CellForm<T, Handed<F>, Handed<G>>;
}

/**
 * Defines a built-in collector: every state that the library keeps is declared through here. Unlike
 * the argument of `Collector.of`, the members are trusted, and have no `this`.
 */
export function builtIn<T, A, R = A, F = never, G = never>(
  members: BuiltIn<T, A, R, F, G>,
): CallableCollector<T, R>;
export function builtIn<T, R, F = never, G = never>(
  members: NumericBuiltIn<T, R, F, G>,
): CallableCollector<T, R>;
export function builtIn(
  members:
    BuiltIn<unknown, State, unknown, State, State> | NumericBuiltIn<unknown, unknown, State, State>,
): CallableCollector<unknown, unknown> {
  const { combiner, finisher = identity, isDone, codec, callbacks = [] } = members;
  const { supplier, accumulator, wiring } =
    'cells' in members
      ? inCells(members.cells, callbacks as Callback[])
      : inState(members, callbacks as Callee[]);
  const declared = [...(members.characteristics ?? [])];
  const isSplittable = combiner && combiner !== refuseToCombine;
  if (!isSplittable) declared.push('SEQUENTIAL');
  if (!members.finisher) declared.push('IDENTITY_FINISH');
  if (isDone) declared.push('SHORT_CIRCUIT');
  // A member may serve several built-ins, and `publish` marks it as one's own. So it is wrapped.
  return publish({
    supplier,
    accumulator,
    combiner: isSplittable ? (left, right) => combiner(left, right) : refuseToCombine,
    finisher: (state) => finisher(state),
    characteristics: characteristicsWhere((name) => declared.includes(name)),
    isDone,
    codec: codec && { encode: codec.encode, decode: codec.decode },
    isPlain: members.isPlain ?? ('cells' in members || !codec),
    consume: members.consume,
    checkCombine: members.checkCombine,
    shape: members.shape,
    wiring,
  });
}

type Accumulating = Pick<Description, 'supplier' | 'accumulator' | 'wiring'>;

function inState(
  { supplier, accumulator, inOneCell, wiring }: BuiltIn<State, State, State, State, State>,
  callees: readonly Callee[],
): Accumulating {
  const add: Callback = accumulator;
  const [first, second] = callees.map((each) =>
    typeof each === 'function' ? each : each.accumulator,
  );
  return {
    supplier: () => supplier(),
    accumulator: first ? (state, item) => add(state, item, first, second) : add,
    wiring: wiring ?? {
      add: (code, state, item) =>
        `${state} = ${code.call(add, state, item, ...callees.map(code.site))};`,
      place: (row) => (inOneCell ? row.placeInOneCell(supplier(), add) : undefined),
    },
  };
}

function inCells(form: CellForm, callbacks: readonly Callback[]): Accumulating {
  const add = form.add as Callback;
  const [first, second] = callbacks;
  return {
    supplier: () => rowOf(form.blank),
    accumulator: (row, item) => add(row, 0, item, first, second),
    wiring: {
      add: (code, row, item) => `${code.call(add, row, '0', item, ...callbacks.map(code.site))};`,
      place: (row) => row.placeInCells(form, callbacks),
    },
  };
}
