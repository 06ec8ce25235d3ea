import { checkIterable } from '../arguments.js';
import type { Collector } from '../collector.js';
import { Feeder } from '../wiring/feeder.js';

/** `collect`, for a collector that is already checked. */
export function run<T, A, R>(source: Iterable<T>, collector: Collector<T, A, R>): R {
  checkIterable('collect', source);
  return finish(collector, new Feeder(collector).addAll(collector.supplier(), source));
}

/** The result of a state that nothing will use again. */
export function finish<A, R>(collector: Collector<never, A, R>, state: A): R {
  const isResult = collector.characteristics.has('IDENTITY_FINISH');
  return isResult ? (state as unknown as R) : collector.finisher(state);
}
