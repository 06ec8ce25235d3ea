import type { CellForm } from './cells.js';
import type { Characteristics } from './characteristics.js';
import type { Codec } from './codec.js';
import type { Shape } from './shape.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a description erases the state's type */
export type State = any;
export type Callback = (...values: any[]) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * A collector as the library knows it: its members, checked and bound, and what they cannot say.
 * Combinators and runners work on descriptions, and users get them as callable collectors.
 */
export interface Description<in T = State, out R = unknown> {
  readonly supplier: () => State;
  readonly accumulator: (state: State, item: T) => State;
  readonly combiner: (left: State, right: State) => State;
  readonly finisher: (state: State) => R;
  readonly characteristics: Characteristics;
  readonly isDone: ((state: State) => boolean) | undefined;
  readonly codec: Codec<State> | undefined;
  /** Whether the state can travel as it is, so that a codec only gives its stored form. */
  readonly isPlain: boolean;
  /** A faster finisher for a state that nothing will use again. It may use the state up. */
  readonly consume: ((state: State) => R) | undefined;
  readonly shape: Shape;
  readonly wiring: Wiring;
}

/** What an accumulator does, as data from which it can be laid out in rows, or compiled. */
export type Wiring =
  /** Calls the methods of a user's own object, or of the argument of `Collector.of`. */
  | { kind: 'custom'; owner: Owner }
  /** Calls `add(state, item, ...callbacks)`. */
  | {
      kind: 'leaf';
      add: Callback;
      callbacks: readonly Callback[];
      cells?: CellForm<State, State> | undefined;
    }
  /** Gives the item to the state of its key's group. Several functions give an array as the key. */
  | { kind: 'group'; key: Callback | readonly Callback[]; downstream: Description }
  /** Gives the item to a gatherer, and what that pushes to `downstream`. The state is a `Gathering`. */
  | ({ kind: 'gather'; downstream: Description } & Integration)
  | Passing;

/** The kinds that only decide which items reach the parts below them. */
export type Passing =
  | { kind: 'map'; map: Callback; downstream: Description }
  | { kind: 'filter'; test: Callback; downstream: Description }
  /** Gives the item to every branch or, with tests, to the first whose test it passes. */
  | { kind: 'branch'; branches: readonly Description[]; tests: readonly Callback[] | undefined };

export interface Owner {
  readonly accumulator: Callback;
  readonly isDone?: Callback | undefined;
}

/** How a gatherer takes items. A built-in's integrator is also handed `callback`, as a leaf is. */
export interface Integration {
  readonly owner: { readonly integrator: Callback; readonly isDone?: Callback | undefined };
  readonly callback: Callback | undefined;
}

/** The result of a state that nothing will use again. */
export function finish<R>(
  description: Pick<Description<never, R>, 'characteristics' | 'finisher'> &
    Partial<Pick<Description<never, R>, 'consume'>>,
  state: unknown,
): R {
  if (description.characteristics.has('IDENTITY_FINISH')) return state as R;
  return (description.consume ?? description.finisher)(state);
}

/** Gives a collector the item, unless it is done. */
export function offer<T>({ isDone, accumulator }: Description<T>, state: State, item: T): State {
  return isDone?.(state) ? state : accumulator(state, item);
}

/** Combines two states. One that is done takes in no more, as with items. */
export function combine(
  { isDone, combiner }: Description<never>,
  left: State,
  right: State,
): State {
  return isDone?.(left) ? left : combiner(left, right);
}

/** The combiner of a collector that has none. */
export function refuseToCombine(): never {
  throw new TypeError('Collector: this collector has no combiner, so it is SEQUENTIAL');
}
