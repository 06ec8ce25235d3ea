import { run } from './runners/run.js';
import type { Collector } from './collector.js';
import type { AnyCollector, CallableCollector } from './types.js';

/** Marks the finishers for which `IDENTITY_FINISH` was declared. */
const COPIES = Symbol.for('foldwise.copies');

/** Marks the collectors made here. It is not enumerable, so no copy has it. */
const ASSEMBLED = Symbol('assembled');
const MARK = { value: true };

type Writable<C> = { -readonly [K in keyof C]: C[K] };

/**
 * The callable collector with these members. Unlike `Collector.of` it checks, binds and derives
 * nothing, so it is for combinators, whose members are closures over collectors already checked.
 */
export function assemble<T, A, R>(members: Collector<T, A, R>): CallableCollector<T, R> {
  const collector = ((source: Iterable<T>): R => run(source, collector)) as Writable<
    Collector<T, A, R>
  > &
    ((source: Iterable<T>) => R);
  collector.supplier = members.supplier;
  collector.accumulator = members.accumulator;
  collector.combiner = members.combiner;
  collector.finisher = members.finisher;
  collector.characteristics = members.characteristics;
  if (members.isDone) collector.isDone = members.isDone;
  if (members.codec) collector.codec = members.codec;
  if (members.characteristics.has('IDENTITY_FINISH')) {
    (members.finisher as { [COPIES]?: true })[COPIES] = true;
  }
  return Object.defineProperty(collector, ASSEMBLED, MARK);
}

export function isAssembled(value: unknown): boolean {
  return typeof value === 'function' && ASSEMBLED in value;
}

/** `collector`, with some of its members replaced. */
export function override<T, R>(
  collector: AnyCollector<never, unknown>,
  members: Partial<Pick<AnyCollector<T, R>, 'accumulator' | 'finisher' | 'characteristics'>>,
): CallableCollector<T, R> {
  return assemble({ ...(collector as AnyCollector<T, R>), ...members });
}

/** Whether a finisher comes from a collector that is `IDENTITY_FINISH`. */
export function onlyCopies(finisher: object): boolean {
  return COPIES in finisher;
}
