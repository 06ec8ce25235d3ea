import { badNumber, bisect, checkKey, checkOptions, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { hashOf } from './hash.js';
import { estimate, mergeRegisters, register } from './registers.js';

const FACTORY = 'approxDistinctCount';

/** The hashes in rising order, until they would take more room than the registers do. */
type Sketch = number[] | Uint8Array;

/**
 * About how many different keys there are, in a fixed amount of memory. It is a HyperLogLog
 * sketch, and gives the same integer for any order or split of the items.
 *
 * By default it is exact up to 2,048 keys. Past that it has a standard error of 0.8%, and takes
 * 16 kB. Keys compare by value, as in `groupingBy`, but a class instance, a function or a symbol is
 * a `TypeError`. The hash is public, so someone who chooses the keys can skew the result.
 *
 * @param key - Gives an item's key. It defaults to the item.
 * @param options - `precision` is an integer from 4 to 18, and 14 by default. The sketch takes
 * 2^precision bytes, and is exact up to an eighth as many keys. Two more halve the error.
 * @returns A collector whose result is an integer: 0 for no items.
 *
 * @example
 * const visits = Array.from({ length: 300_000 }, (_, i) => ({ user: `user-${i % 100_000}` }));
 * collect(visits, approxDistinctCount((visit) => visit.user)); // => 98909
 *
 * @see distinctCount
 * @see approxQuantiles
 */
export function approxDistinctCount<T>(
  key: (item: T) => unknown = identity,
  options: { precision?: number | undefined } = {},
): CallableCollector<T, number> {
  checkKey(FACTORY, 'key', key);
  checkOptions(FACTORY, options, ['precision']);
  const { precision = 14 } = options;
  if (!Number.isInteger(precision) || precision < 4 || precision > 18) {
    throw badNumber(FACTORY, 'precision', 'an integer from 4 to 18', precision);
  }
  return mapping(key, sketching(precision));
}

function sketching(precision: number): CallableCollector<unknown, number> {
  const size = 1 << precision;
  const maxHashes = size / 8;

  function add(sketch: Sketch, hash: number): Sketch {
    if (!Array.isArray(sketch)) return register(sketch, hash);
    insert(sketch, hash);
    return sketch.length > maxHashes ? sketch.reduce(register, new Uint8Array(size)) : sketch;
  }

  return builtIn({
    shape: { factory: FACTORY, settings: { precision } },
    supplier: (): Sketch => [],
    accumulator: (sketch, key) => add(sketch, hashOf(FACTORY, key)),
    combiner(left, right) {
      if (Array.isArray(right)) return right.reduce(add, left);
      return Array.isArray(left) ? left.reduce(add, right) : mergeRegisters(left, right);
    },
    finisher: (sketch) =>
      Array.isArray(sketch) ? sketch.length : Math.max(maxHashes + 1, Math.round(estimate(sketch))),
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
}

/** Puts a hash in its place, unless it is there. */
function insert(hashes: number[], hash: number): void {
  const at = bisect(hashes.length, (i) => hashes[i] < hash);
  if (hashes[at] !== hash) hashes.splice(at, 0, hash);
}
