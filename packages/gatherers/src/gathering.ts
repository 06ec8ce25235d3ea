import type { Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  adopt,
  builtIn,
  calling,
  type Description,
  downstreamOf,
  Feeder,
} from '@foldwise/core/internal';
import { adoptGatherer } from './description.js';
import { flush } from './flush.js';
import { gathered } from './gathered.js';
import type { Gatherer } from './gatherer.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- the gatherer's state is erased here */

/**
 * Gives the outputs of a gatherer to `downstream`, or else to an array. It stops early when either
 * is done, and is `SEQUENTIAL`: its input cannot be split.
 *
 * A gatherer with a finisher, such as `windowFixed` or `windowBy`, costs memory here. A result can
 * be read while items still come, so the outputs are held, and replayed into a fresh downstream for
 * each reading. The downstream's callbacks may then run more than once for an output, and outputs
 * must be plain data to be saved. A stream's `gather` holds none.
 *
 * @param gatherer - The step that turns the items into outputs.
 * @param downstream - The collector of the outputs. It defaults to `toArray()`.
 * @returns A collector whose result is that of `downstream`.
 *
 * @example
 * const visits = [120, 80, 100, 300, 200];
 * collect(visits, gathering(windowSliding(3, averaging()), maxOf())); // => 200
 *
 * @see Gatherer
 * @see windowFixed
 * @see running
 * @see stream
 */
export function gathering<T, U>(gatherer: Gatherer<T, any, U>): CallableCollector<T, U[]>;
export function gathering<T, U, R>(
  gatherer: Gatherer<T, any, U>,
  downstream: AnyCollector<Given<U>, R>,
): CallableCollector<T, R>;
export function gathering<T, U>(
  gatherer: Gatherer<T, any, U>,
  downstream?: AnyCollector<U, unknown>,
): CallableCollector<T, unknown> {
  const step = adoptGatherer<unknown, U>('gathering', gatherer);
  const inner = downstreamOf('gathering', downstream);
  if (!step.finisher) {
    return gathered(step, inner, (state) => inner.finisher(state.downstream));
  }
  const feeder = new Feeder<U, unknown>(inner);
  const replay = (outputs: U[]): unknown => feeder.addAll(inner.supplier(), outputs);
  return gathered(step, adopt('gathering', holding(inner, replay)), (state) =>
    flush(step, state.gatherer, inner, replay((state.downstream as Held<U>).outputs)),
  );
}
/* eslint-enable @typescript-eslint/no-explicit-any */

interface Held<U> {
  readonly outputs: U[];
  /** The state of a downstream that can stop early, which is fed only to learn when it does. */
  watched: unknown;
}

/** Stands in for `downstream`, and holds its items until it is done. They are all that is stored. */
function holding<U>(
  downstream: Description<U>,
  replay: (outputs: U[]) => unknown,
): CallableCollector<U, U[]> {
  const { isDone } = downstream;
  const stateOf = (outputs: U[]): Held<U> => ({ outputs, watched: isDone && replay(outputs) });
  return builtIn({
    shape: downstream.shape,
    supplier: () => stateOf([]),
    ...calling([downstream], (state: Held<U>, output: U, pass) => {
      if (isDone) state.watched = pass(state.watched, output);
      state.outputs.push(output);
      return state;
    }),
    finisher: (state) => state.outputs,
    isDone: isDone && ((state) => isDone(state.watched)),
    codec: {
      encode: ({ outputs }) => ({ outputs }),
      decode: (data) => stateOf((data as Held<U>).outputs.slice()),
    },
    isPlain: !isDone || downstream.isPlain,
  });
}
