import { badNumber, checkCount, checkKey, checkOptions } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { countSetting } from '../shape-settings.js';
import { hashOf } from './hash.js';

const FACTORY = 'samplingBy';

/** A few hashes and items in turn, which take less room than a `Map`, or else a sample. */
type Sketch<T> = (number | T)[] | Sample<T>;
const MAX_FEW = 8;

/**
 * A random sample of `n` items with different keys, in input order. The same keys and seed always
 * give the same sample, for any split of the items.
 *
 * Every distinct key is as likely to be chosen, however often it occurs, and its first item stands
 * for it. To sample rows, use an id that each has to itself. Keys compare by value, as in
 * `groupingBy`, but a class instance, a function or a symbol is a `TypeError`. The hash is
 * public, so someone who chooses the keys can skew the result. It holds about 2n items at most.
 *
 * @param n - How many items to choose. With fewer keys than that, each is chosen.
 * @param key - Gives an item's key.
 * @param options - `seed` is an integer, and 0 by default. Another seed gives another sample.
 * @returns A collector whose result is an array of the chosen items.
 *
 * @example
 * const orders = Array.from({ length: 1000 }, (_, id) => ({ id }));
 * collect(orders, samplingBy(3, (order) => order.id));
 * // => [{ id: 45 }, { id: 624 }, { id: 992 }]
 *
 * @see distinctBy
 * @see head
 */
export function samplingBy<T>(
  n: number,
  key: (item: T) => unknown,
  options: { seed?: number | undefined } = {},
): CallableCollector<T, T[]> {
  checkCount(FACTORY, 'n', n);
  checkKey(FACTORY, 'key', key);
  checkOptions(FACTORY, options, ['seed']);
  const { seed = 0 } = options;
  if (!Number.isSafeInteger(seed)) throw badNumber(FACTORY, 'seed', 'a safe integer', seed);

  function add(sketch: Sketch<T>, hash: number, item: T): Sketch<T> {
    if (!Array.isArray(sketch)) return sketch.add(hash, item);
    return sketch.push(hash, item) > 2 * MAX_FEW ? sampleOf(sketch) : sketch;
  }

  function addAll(sketch: Sketch<T>, chosen: Map<number, T>): Sketch<T> {
    for (const [hash, item] of chosen) sketch = add(sketch, hash, item);
    return sketch;
  }

  function sampleOf(sketch: Sketch<T>): Sample<T> {
    if (!Array.isArray(sketch)) return sketch;
    const sample = new Sample<T>(n);
    for (let i = 0; i < sketch.length; i += 2) sample.add(sketch[i] as number, sketch[i + 1] as T);
    return sample;
  }

  return builtIn({
    // Adding 0 turns -0 into 0.
    shape: { factory: FACTORY, settings: { n: countSetting(n), seed: seed + 0 } },
    supplier: (): Sketch<T> => [],
    accumulator: (sketch, item: T) => add(sketch, hashOf(FACTORY, key(item), seed), item),
    combiner: (left, right) => addAll(left, sampleOf(right).chosen()),
    finisher: (sketch) => [...sampleOf(sketch).chosen().values()],
    codec: {
      encode: (sketch) => sampleOf(sketch).chosen(),
      decode: (data) => addAll([], data as Map<number, T>),
    },
  });
}

/** The first item of each of the n least hashes. It drops the others n at a time, at O(log n) each. */
class Sample<T> {
  /** In input order. */
  private byHash = new Map<number, T>();
  /** No hash from here up is among the n least. */
  private threshold = Infinity;

  constructor(private readonly n: number) {}

  add(hash: number, item: T): this {
    if (hash >= this.threshold || this.byHash.has(hash)) return this;
    if (this.byHash.set(hash, item).size > 2 * this.n) {
      this.threshold = this.leastDropped();
      this.byHash = this.chosen(this.threshold);
    }
    return this;
  }

  chosen(threshold = this.leastDropped()): Map<number, T> {
    return new Map([...this.byHash].filter(([hash]) => hash < threshold));
  }

  private leastDropped(): number {
    return Float64Array.from(this.byHash.keys()).sort()[this.n] ?? Infinity;
  }
}
