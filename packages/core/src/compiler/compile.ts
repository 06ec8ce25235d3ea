import type { Description } from '../description/description.js';
import { settings } from './configure.js';
import { generate } from './generate.js';

/** Takes items into a collector's state. */
export interface Engine<T, A> {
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

/** A generated engine for the collector, or `undefined` where code cannot be generated. */
export function compile<T, A>(collector: Description<T>): Engine<T, A> | undefined {
  if (!settings.compile || isForbidden) return undefined;
  try {
    const { source, values, callees } = generate(collector);
    const key = source + callees.map((each) => Function.prototype.toString.call(each)).join('\0');
    const link = cache.get(key) ?? evaluate(source);
    cache.delete(key);
    cache.set(key, link);
    if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value as string);
    return link(values) as Engine<T, A>;
  } catch (error) {
    const { name } = error as Error;
    if (name === 'SyntaxError') throw error;
    // A RangeError says that the program was too large, or the stack nearly full. Anything else is
    // a policy.
    isForbidden = name !== 'RangeError';
    return undefined;
  }
}

function evaluate(source: string): Linker {
  // The serial number keeps the engine from sharing type feedback between equal sources.
  // eslint-disable-next-line no-new-func -- no user's text is in it
  return new Function('values', `${source} // ${serial++}`) as Linker;
}
