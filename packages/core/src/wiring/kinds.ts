import type { AnyCollector } from '../types.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the wiring erases items and states */
export type Callback = (...values: any[]) => any;
export type Part = AnyCollector<any, unknown>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** The object whose methods a leaf calls: a user's own, or the argument of `Collector.of`. */
export interface Owner {
  readonly accumulator: Callback;
  readonly isDone?: Callback | undefined;
}

/**
 * What an accumulator does, as data from which the compiler can write it out. `wire.ts` has the
 * meaning of each kind as a closure.
 */
export type Wiring =
  | { kind: 'leaf'; owner: Owner }
  | { kind: 'pair'; first: Callback; second: Callback; add: Callback }
  | { kind: 'relate'; recall: Callback; relate: Callback; start: Callback; add: Callback }
  | { kind: 'map'; map: Callback; downstream: Part }
  | { kind: 'filter'; test: Callback; downstream: Part }
  | { kind: 'stage'; read: Callback; advance: Callback; downstream: Part }
  | { kind: 'group'; key: Callback; downstream: Part }
  | { kind: 'tee'; branches: readonly Part[] }
  | { kind: 'route'; tests: readonly Callback[]; branches: readonly Part[] };

/** Stands for no item, since any other value could be one. */
export const SKIP = Symbol('skip');

// The tag is on the function that it describes, and not on the collector. Whoever replaces that
// function drops the tag with it, so an override is never bypassed. It is no `Symbol.for`, because
// another copy of this library may have other kinds: to that copy, ours are leaves.
const WIRING = Symbol('wiring');

type Tagged = Callback & { [WIRING]?: Wiring };

export function tagged<F extends Callback>(wiring: Wiring, closure: F): F {
  (closure as Tagged)[WIRING] = wiring;
  return closure;
}

export function wiringOf(closure: Callback | undefined): Wiring | undefined {
  return (closure as Tagged | undefined)?.[WIRING];
}
