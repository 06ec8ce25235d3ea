import { append, checkLength } from '@foldwise/checks';
import type { Description } from '../description/description.js';
import { builtIn } from './built-in.js';
import { adopt, type AnyCollector, type CallableCollector } from './collector.js';

/** A downstream argument, checked. It defaults to `toArray()`. */
export function downstreamOf<T>(
  factory: string,
  downstream: AnyCollector<T, unknown> = defaultDownstream(),
  name?: string,
): Description<T> {
  return adopt(factory, downstream, name);
}

/** The collector that users know as `toArray()`. */
export function defaultDownstream<T>(): CallableCollector<T, T[]> {
  return builtIn({
    shape: { factory: 'toArray' },
    supplier: (): T[] => [],
    accumulator(items, item: T) {
      checkLength('toArray', items.length + 1);
      items.push(item);
      return items;
    },
    combiner(left, right) {
      checkLength('toArray', left.length + right.length);
      return append(left, right);
    },
    finisher: (items) => items.slice(),
    characteristics: ['IDENTITY_FINISH'],
  });
}
