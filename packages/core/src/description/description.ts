import type { Characteristics } from './characteristics.js';
import type { Codec } from './codec.js';
import type { Shape } from './shape.js';
import type { State, Wiring } from './wiring.js';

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
  /**
   * Throws the combiner's error for a duplicate key, if it would meet one, and changes nothing. It
   * lets `merging` refuse a text with nothing to undo.
   */
  readonly checkCombine?: ((left: State, right: State) => void) | undefined;
  readonly shape: Shape;
  readonly wiring: Wiring<Description>;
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

/** An accumulator that gives a collector the item, unless it is done. */
export function offerTo<T>({ isDone, accumulator }: Description<T>): Description<T>['accumulator'] {
  return isDone ? (state, item) => (isDone(state) ? state : accumulator(state, item)) : accumulator;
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
