import type { CellForm } from '../description/cells.js';
import { type Characteristic, characteristicsWhere } from '../description/characteristics.js';
import type { Codec } from '../description/codec.js';
import { type Description, refuseToCombine } from '../description/description.js';
import type { Shape } from '../description/shape.js';
import type { Callback, State, Wiring } from '../description/wiring.js';

type Callbacks = [] | [Callback] | [Callback, Callback];

/** A built-in state. Unlike the argument of `Collector.of`, it is trusted, and has no `this`. */
export interface Leaf<T, A, R, C extends Callbacks> {
  readonly shape: Shape;
  readonly supplier: () => A;
  /**
   * The functions to call for each item, one or two. `accumulator` must use them as it is handed
   * them: in generated code each then has a call site of its own, and a collector's accumulator
   * among them is written out in full.
   */
  readonly callbacks?: readonly [...C];
  readonly accumulator: (state: A, item: T, ...callbacks: NoInference<C>) => A;
  readonly combiner?: ((left: A, right: A) => A) | undefined;
  readonly finisher: (state: A) => R;
  readonly consume?: (state: A) => R;
  readonly isDone?: ((state: A) => boolean) | undefined;
  readonly codec?: Codec<A> | undefined;
  /** Whether the state can travel as it is. By default, it can unless there is a codec. */
  readonly isPlain?: boolean;
  /** Those besides `SHORT_CIRCUIT` and `SEQUENTIAL`, which follow from the members. */
  readonly characteristics?: readonly Characteristic[];
  readonly cells?: CellForm<T, A>;
}

type NoInference<C extends readonly unknown[]> = [C][C extends unknown ? 0 : never];

/** Describes a built-in state that needs more than `Collector.of` gives: call sites, or cells. */
export function leaf<T, A, R, C extends Callbacks = []>(
  members: Leaf<T, A, R, C>,
): Description<T, R> {
  const { supplier, combiner, finisher, isDone, codec, callbacks = [], cells } = members;
  const add = members.accumulator as Callback;
  const [first, second] = callbacks as readonly Callback[];
  // The members are made anew, since each will be marked as this collector's.
  return {
    supplier: () => supplier(),
    accumulator: (state, item) => add(state, item, first, second),
    combiner: combiner ? (left, right) => combiner(left, right) : refuseToCombine,
    finisher: (state) => finisher(state),
    characteristics: characteristicsWhere(
      (name) =>
        members.characteristics?.includes(name) ||
        (name === 'SHORT_CIRCUIT' ? isDone : name === 'SEQUENTIAL' && !combiner),
    ),
    isDone,
    codec: codec && { ...codec },
    isPlain: members.isPlain ?? !codec,
    consume: members.consume,
    shape: members.shape,
    wiring: calling(add, callbacks, cells),
  };
}

/** The wiring that calls `add(state, item, ...callbacks)`, or in a row the `add` of `cells`. */
export function calling(
  add: Callback,
  callbacks: readonly Callback[] = [],
  cells?: CellForm<State, State>,
): Wiring<Description> {
  return {
    add: (code, state, item) =>
      `${state} = ${code.call(add, state, item, ...callbacks.map(code.site))};`,
    place: (row) => cells && row.placeCells(cells, callbacks),
  };
}
