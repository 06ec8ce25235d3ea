import type { Description } from '../description/description.js';
import { evaluate, isTooLarge, type Linker, mayGenerate } from './evaluate.js';
import { generate } from './generate.js';

/** Takes items into a collector's state. */
export interface GeneratedLoop<T, A> {
  add(state: A, item: T): A;
  /** Stops when the state is done. */
  addSlice(state: A, items: ArrayLike<T>, from: number, to: number): A;
}

const CACHE_SIZE = 256;

/**
 * Compiled programs, the least recently used first. A key is a program's source and the text of
 * its callbacks, so that a collector built again from the same lines finds its loop still hot.
 */
const cache = new Map<string, Linker>();

/** The generated loop for a collector, or `undefined` where there can be none. */
export function compile<T, A>(collector: Description<T>): GeneratedLoop<T, A> | undefined {
  if (!mayGenerate()) return undefined;
  try {
    const { source, values, callees } = generate(collector);
    const key = source + callees.map((each) => Function.prototype.toString.call(each)).join('\0');
    const link = cache.get(key) ?? evaluate(source);
    if (!link) return undefined;
    cache.delete(key);
    cache.set(key, link);
    if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value as string);
    return link(values) as GeneratedLoop<T, A>;
  } catch (error) {
    if (isTooLarge(error)) return undefined;
    throw error;
  }
}
