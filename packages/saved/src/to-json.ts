import { findNotPlain, isObject, isRecord, tagOf } from '@foldwise/checks';
import { HOLE, type Json, MARK, MAX_DEPTH } from './tags.js';

/** A string that could pass for a tag, or that PostgreSQL refuses: with NUL, or half a pair. */
const NEEDS_QUOTES = /^~|[\0\p{Surrogate}]/u;

/** Each hole is written out, so that no reader has to trust a length. */
const MAX_HOLES = 10_000_000;

/** Plain data, as JSON that loses none of it. `factory` is the one to blame for anything else. */
export function toJson(factory: string, state: unknown): Json {
  const notPlain = findNotPlain(state);
  if (notPlain) {
    throw new TypeError(
      `${factory}: ${notPlain.path} is ${notPlain.found}, and only plain data can be saved. ` +
        'Map the items to plain data, or give your collector a codec.',
    );
  }

  function write(value: unknown, depth: number): Json {
    if (!isObject(value)) return writePrimitive(value);
    if (depth === MAX_DEPTH) {
      throw new RangeError(`${factory}: the state is cyclic, or nested deeper than ${MAX_DEPTH}`);
    }
    if (Array.isArray(value)) return writeArray(value, depth + 1);
    if (isRecord(value)) return withFields(['~Object'], value, Object.keys(value), depth + 1);
    const tag = tagOf(value);
    const json: Json[] = [MARK + tag];
    for (const member of membersOf(tag, value)) json.push(write(member, depth + 1));
    return json;
  }

  function writeArray(array: unknown[], depth: number): Json {
    const members = Object.values(array).length;
    if (array.length - members > MAX_HOLES) {
      throw new RangeError(
        `${factory}: the state has an array with over ${MAX_HOLES} holes. Use a Map.`,
      );
    }
    // The members that are not elements are properties, such as the `index` of a match.
    const fields = array.reduce((rest: number) => rest - 1, members);
    if (fields > 0) {
      const names = Object.keys(array).slice(-fields);
      return withFields(['~Array', write(array.slice(), depth)], array, names, depth);
    }
    const json: Json[] = [];
    for (let i = 0; i < array.length; i++) json.push(i in array ? write(array[i], depth) : HOLE);
    return json;
  }

  function withFields(json: Json[], object: object, names: string[], depth: number): Json {
    for (const name of names) json.push(writePrimitive(name), write(object[name as never], depth));
    return json;
  }

  return write(state, 0);
}

/** A Map's members are its keys and values in turn. */
function membersOf(tag: string, value: object): Iterable<unknown> {
  if (tag === 'Date') return [(value as Date).getTime()];
  return tag === 'Map' ? [...(value as Map<unknown, unknown>)].flat() : (value as Set<unknown>);
}

function writePrimitive(value: unknown): Json {
  switch (typeof value) {
    case 'string':
      return NEEDS_QUOTES.test(value) ? MARK + JSON.stringify(value) : value;
    case 'number':
      if (Object.is(value, -0)) return '~-0';
      return Number.isSafeInteger(value) ? value : MARK + value;
    case 'bigint':
      return `${MARK}${value}n`;
    case 'undefined':
      return '~undefined';
    default:
      return value as boolean | null;
  }
}
