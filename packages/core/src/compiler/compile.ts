import type { Description } from '../description/description.js';
import { settings } from './configure.js';
import { generate } from './generate.js';

/** Takes items into a collector's state. */
export interface GeneratedLoop<T, A> {
  add(state: A, item: T): A;
  /** Stops when the state is done. */
  addSlice(state: A, items: ArrayLike<T>, from: number, to: number): A;
}

type Linker = (values: readonly unknown[]) => unknown;

const CACHE_SIZE = 256;

/**
 * Compiled programs, the least recently used first. A key is a program's source and the text of
 * its callbacks, so that a collector built again from the same lines finds its loop still hot.
 */
const cache = new Map<string, Linker>();
let serial = 0;
let isForbidden = false;

/** The generated loop for a collector, or `undefined` where there can be none. */
export function compile<T, A>(collector: Description<T>): GeneratedLoop<T, A> | undefined {
  if (!settings.compile || isForbidden) return undefined;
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

/** The compiled source, or `undefined` if a policy forbids that. */
function evaluate(source: string): Linker | undefined {
  try {
    // The serial number keeps V8 from sharing type feedback between equal sources.
    // eslint-disable-next-line no-new-func -- no user's text is in it
    return new Function('values', `${source} // ${serial++}`) as Linker;
  } catch (error) {
    if (isTooLarge(error) || (error as Error).name === 'SyntaxError') throw error;
    isForbidden = true;
    return undefined;
  }
}

/** Whether the program has too many names, or the stack is full. Firefox has its own name for it. */
function isTooLarge(error: unknown): boolean {
  return ['RangeError', 'InternalError'].includes((error as Error).name);
}
