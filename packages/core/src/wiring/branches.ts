import { assemble } from '../assemble.js';
import { characteristicsWhere } from '../characteristics.js';
import { decodeState, encodeState } from '../codec.js';
import type { AnyCollector, CallableCollector } from '../types.js';
import { wireTee } from './wire.js';

/**
 * Several collectors side by side, with an array of their states and an array of their results.
 * `accumulator` decides which branches get an item: all of them, by default.
 */
export function sideBySide<T>(
  branches: readonly AnyCollector<T, unknown>[],
  accumulator: (states: unknown[], item: T) => unknown[] = wireTee(branches),
): CallableCollector<T, unknown[]> {
  const characteristics = characteristicsWhere((name) =>
    name === 'SEQUENTIAL'
      ? branches.some((branch) => branch.characteristics.has(name))
      : branches.every((branch) => branch.characteristics.has(name)),
  );
  return assemble<T, unknown[], unknown[]>({
    supplier: () => branches.map((branch): unknown => branch.supplier()),
    accumulator,
    combiner: (left, right) => branches.map((branch, i) => combine(branch, left[i], right[i])),
    finisher: (states) => branches.map((branch, i) => branch.finisher(states[i])),
    characteristics,
    isDone: characteristics.has('SHORT_CIRCUIT')
      ? (states) => branches.every((branch, i) => branch.isDone?.(states[i]))
      : undefined,
    codec: branches.some((branch) => branch.codec)
      ? {
          encode: (states) => branches.map((branch, i) => encodeState(branch, states[i])),
          decode: (data) =>
            branches.map((branch, i) => decodeState(branch, (data as unknown[])[i])),
        }
      : undefined,
  });
}

/** Combines two states of a downstream. One that is done takes in no more, as with items. */
export function combine(
  collector: AnyCollector<never, unknown>,
  left: unknown,
  right: unknown,
): unknown {
  return collector.isDone?.(left) ? left : collector.combiner(left, right);
}
