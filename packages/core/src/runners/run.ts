import { checkIterable } from '@foldwise/checks';
import type { Collector } from '../collector.js';
import { Feeder } from '../wiring/feeder.js';

const LAST = Symbol('last');

type Finisher<A, R> = ((state: A) => R) & { [LAST]?: (state: A) => R };

/** `collect`, for a collector that is already checked. */
export function run<T, A, R>(source: Iterable<T>, collector: Collector<T, A, R>): R {
  checkIterable('collect', source);
  return finish(collector, new Feeder(collector).addAll(collector.supplier(), source));
}

/** The result of a state that nothing will use again. */
export function finish<A, R>(collector: Collector<never, A, R>, state: A): R {
  if (collector.characteristics.has('IDENTITY_FINISH')) return state as unknown as R;
  const last = (collector.finisher as Finisher<A, R>)[LAST];
  return last ? last(state) : collector.finisher(state);
}

/** `finisher`, with a faster twin for `finish` to call, which may use up the state. */
export function withLast<A, R>(finisher: Finisher<A, R>, last: (state: A) => R): (state: A) => R {
  finisher[LAST] = last;
  return finisher;
}
