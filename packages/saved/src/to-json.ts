import { faultOf, findNotPlain, isObject, isRecord, type NotPlain, tagOf } from '@foldwise/checks';
import { HOLE, MARK, MAX_DEPTH } from './tags.js';

/** A string that could pass for a tag, or that PostgreSQL refuses: with NUL, or half a pair. */
const NEEDS_QUOTES = /^~|[\0\p{Surrogate}]/u;

/** Each hole is written out, so that no reader has to trust a length. */
const MAX_HOLES = 10_000_000;

/**
 * Plain data as JSON text, spelt as `JSON.stringify` would spell it again. It is written as text
 * from the start, since a tree of arrays would keep the garbage collector twice as busy.
 * `factory` is the one to blame for what is not plain.
 */
export function toJson(factory: string, state: unknown): string {
  function write(value: unknown, depth: number): string {
    if (faultOf(value)) throw notPlain(factory, state);
    if (!isObject(value)) return writePrimitive(value);
    if (depth === MAX_DEPTH) {
      throw new RangeError(`${factory}: the state is cyclic, or nested deeper than ${MAX_DEPTH}`);
    }
    const members = Array.isArray(value)
      ? writeElements(value, depth + 1)
      : writeTagged(value, depth + 1);
    return `[${members.join()}]`;
  }

  function writeTagged(value: object, depth: number): string[] {
    const tag = isRecord(value) ? 'Object' : tagOf(value);
    const members = [marked(tag)];
    if (tag === 'Object') return withFields(members, value, Object.keys(value), depth);
    if (tag === 'Date') return [...members, writePrimitive((value as Date).getTime())];
    // A Map, a Set or a typed array.
    (value as Map<unknown, unknown>).forEach((member, key) => {
      if (tag === 'Map') members.push(write(key, depth));
      members.push(write(member, depth));
    });
    return members;
  }

  function writeElements(array: unknown[], depth: number): string[] {
    const owned = Object.values(array).length;
    if (array.length - owned > MAX_HOLES) {
      throw new RangeError(
        `${factory}: the state has an array with over ${MAX_HOLES} holes. Use a Map.`,
      );
    }
    // What it owns besides elements are properties, such as the `index` of a match.
    const fields = array.reduce((rest: number) => rest - 1, owned);
    if (fields > 0) {
      const names = Object.keys(array).slice(-fields);
      return withFields([marked('Array'), write(array.slice(), depth)], array, names, depth);
    }
    const members: string[] = [];
    for (let i = 0; i < array.length; i++) {
      members.push(i in array ? write(array[i], depth) : `"${HOLE}"`);
    }
    return members;
  }

  function withFields(members: string[], object: object, names: string[], depth: number): string[] {
    for (const name of names)
      members.push(writePrimitive(name), write(object[name as never], depth));
    return members;
  }

  return write(state, 0);
}

function writePrimitive(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(NEEDS_QUOTES.test(value) ? MARK + JSON.stringify(value) : value);
  }
  if (typeof value === 'number') return writeNumber(value);
  if (typeof value === 'bigint') return marked(`${value}n`);
  return value === undefined ? marked('undefined') : String(value);
}

function writeNumber(value: number): string {
  if (Object.is(value, -0)) return marked('-0');
  if (Number.isSafeInteger(value)) return String(value);
  // It gives the digits that `String` would, in half the time.
  return marked(Number.isFinite(value) ? JSON.stringify(value) : String(value));
}

function marked(name: string): string {
  return `"${MARK}${name}"`;
}

function notPlain(factory: string, state: unknown): TypeError {
  const { path, found } = findNotPlain(state) as NotPlain;
  return new TypeError(
    `${factory}: ${path} is ${found}, and only plain data can be saved. ` +
      'Map the items to plain data, or give your collector a codec.',
  );
}
