// Checks of arguments. Every error names the factory or runner, and shows the value.

import { show } from './show.js';
import { hasMethod, isIterable, isObject, isRecord, looksLikeCollector, tagOf } from './values.js';

export function badArgument(
  factory: string,
  name: string,
  expected: string,
  value: unknown,
  advice?: string,
): TypeError {
  const message = `${factory}: ${name} must be ${expected}, but got ${show(value)}`;
  return new TypeError(advice ? `${message}. ${advice}` : message);
}

/** As `badArgument`, but a `RangeError` if the value is at least a number. */
export function badNumber(factory: string, name: string, expected: string, value: unknown): Error {
  const error = badArgument(factory, name, expected, value);
  return typeof value === 'number' ? new RangeError(error.message) : error;
}

export function checkFunction(factory: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw badArgument(factory, name, 'a function', value);
}

/** For a callback whose answer is used at once. A promise would pass for `true`, or for a key. */
export function checkSynchronous(factory: string, name: string, value: unknown): void {
  checkFunction(factory, name, value);
  if (tagOf(value) === 'AsyncFunction') {
    throw badArgument(factory, name, 'synchronous', value, 'Await in the source instead.');
  }
}

/** A function that gives a key. A collector is a function too, but here it is in the wrong place. */
export function checkKey(factory: string, name: string, value: unknown, advice?: string): void {
  checkSynchronous(factory, name, value);
  if (looksLikeCollector(value)) {
    throw badArgument(factory, name, 'a function of the item', value, advice);
  }
}

/** A key function, of one parameter, or a comparator, of two. */
export function checkOrder(factory: string, name: string, value: unknown, advice?: string): void {
  checkKey(factory, name, value, advice);
  const { length } = value as () => unknown;
  if (length === 1 || length === 2) return;
  throw badArgument(
    factory,
    name,
    'a key function (one parameter) or a comparator (two)',
    value,
    `It declares ${length}. Wrap it, as (item) => f(item) or as (a, b) => f(a, b).`,
  );
}

/** An integer from `least`, or `Infinity`. */
export function checkCount(factory: string, name: string, value: unknown, least = 0): void {
  const isCount = Number.isInteger(value) || value === Infinity;
  if (isCount && (value as number) >= least) return;
  throw badNumber(factory, name, `an integer from ${least}, or Infinity`, value);
}

/** An object with no other keys than `known`, so that a misspelt option is not ignored. */
export function checkOptions(factory: string, options: unknown, known: readonly string[]): void {
  if (!isRecord(options)) throw badArgument(factory, 'options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) {
      throw badArgument(factory, 'an option', `one of ${known.join(', ')}`, name);
    }
  }
}

export function checkSignal(runner: string, signal: unknown): void {
  if (signal !== undefined && !hasMethod(signal, 'addEventListener')) {
    throw badArgument(runner, 'signal', 'an AbortSignal', signal);
  }
}

/** A source that can be read without waiting. `instead` names what takes an async one. */
export function checkIterable(runner: string, source: unknown, instead = 'collectAsync'): void {
  if (isIterable(source)) return;
  const advice = hasMethod(source, 'then')
    ? `Await the promise first, and use ${instead} if it gives an async source.`
    : hasMethod(source, Symbol.asyncIterator) || hasMethod(source, 'getReader')
      ? `Use ${instead} for an async source.`
      : undefined;
  throw badArgument(runner, 'the source', 'iterable', source, advice);
}

/** The state that an accumulator or a combiner returned, unless it forgot to return one. */
export function returned<A>(member: string, before: A, after: A): A {
  if (after === undefined && before !== undefined) throw forgotReturn(member);
  return after;
}

export function forgotReturn(member: string): TypeError {
  return new TypeError(
    `Collector: the ${member} returned undefined. It must return the state: is a return missing?`,
  );
}

/** The state that an integrator returned for `item`, unless it returned none, or a promise of one. */
export function integrated<A>(before: A, item: unknown, after: A): A {
  if (after === before) return after;
  if (after === undefined) {
    throw new TypeError(
      'Gatherer: the integrator returned undefined. It must return the state: is a return missing?',
    );
  }
  if (isObject(after) && after !== item && hasMethod(after, 'then') && !hasMethod(before, 'then')) {
    throw new TypeError('Gatherer: the integrator returned a promise, but must be synchronous');
  }
  return after;
}

const MAX_DEPTH = 32;

/** For a walk into a key, which would never end if the key were cyclic. */
export function checkDepth(factory: string, depth: number): void {
  if (depth < MAX_DEPTH) return;
  throw new RangeError(
    `${factory}: a key is cyclic, or nested deeper than ${MAX_DEPTH}. Use an id as the key.`,
  );
}
