import { faultOf, findNotPlain, isObject, isRecord, type NotPlain, tagOf } from '@foldwise/checks';
import { HOLE, MARK, MAX_DEPTH, UNSTORABLE } from './tags.js';

/** Each hole is written out, so that no reader has to trust a length. */
const MAX_HOLES = 10_000_000;

/** Pieces are joined this many at a time, so that few live long enough to be costly garbage. */
const MAX_PIECES = 4096;

/** A longer string is joined at once, so that a text too long is refused before memory runs out. */
const LONG_STRING = 4096;

/**
 * Plain data as JSON text, written as `JSON.stringify` would write it again. `factory` is the one to
 * blame for what is not plain.
 */
export function toJson(factory: string, state: unknown): string {
  let text = '';
  const pieces: string[] = [];

  function write(value: unknown, depth: number): void {
    if (faultOf(value)) throw notPlain(factory, state);
    const isLong = typeof value === 'string' && value.length > LONG_STRING;
    if (isLong || pieces.length > MAX_PIECES) text += pieces.splice(0).join('');
    if (!isObject(value)) return void pieces.push(encodePrimitive(value));
    if (depth === MAX_DEPTH) {
      throw new RangeError(`${factory}: the state is cyclic, or nested deeper than ${MAX_DEPTH}`);
    }
    pieces.push('[');
    if (Array.isArray(value)) writeElements(value, depth + 1);
    else writeTagged(value, depth + 1);
    pieces.push(']');
  }

  function writeNext(value: unknown, depth: number): void {
    pieces.push(',');
    write(value, depth);
  }

  function writeTagged(value: object, depth: number): void {
    const tag = isRecord(value) ? 'Object' : tagOf(value);
    pieces.push(marked(tag));
    if (tag === 'Object') return writeFields(value, Object.keys(value), depth);
    if (tag === 'Date') return writeNext((value as Date).getTime(), depth);
    // A Map, a Set or a typed array.
    (value as Map<unknown, unknown>).forEach((member, key) => {
      if (tag === 'Map') writeNext(key, depth);
      writeNext(member, depth);
    });
  }

  function writeElements(array: unknown[], depth: number): void {
    const owned = Object.values(array).length;
    if (array.length - owned > MAX_HOLES) {
      throw new RangeError(
        `${factory}: the state has an array with over ${MAX_HOLES} holes. Use a Map.`,
      );
    }
    // What it owns besides elements are properties, such as the `index` of a match.
    const fields = array.reduce((rest: number) => rest - 1, owned);
    if (fields > 0) {
      pieces.push(marked('Array'));
      writeNext(array.slice(), depth);
      return writeFields(array, Object.keys(array).slice(-fields), depth);
    }
    for (let i = 0; i < array.length; i++) {
      if (i > 0) pieces.push(',');
      if (i in array) write(array[i], depth);
      else pieces.push(`"${HOLE}"`);
    }
  }

  function writeFields(object: object, names: string[], depth: number): void {
    for (const name of names) {
      writeNext(name, depth);
      writeNext(object[name as never], depth);
    }
  }

  write(state, 0);
  return text + pieces.join('');
}

function encodePrimitive(value: unknown): string {
  if (typeof value === 'string') {
    const needsQuotes = value.startsWith(MARK) || UNSTORABLE.test(value);
    return JSON.stringify(needsQuotes ? MARK + JSON.stringify(value) : value);
  }
  if (typeof value === 'number') return encodeNumber(value);
  if (typeof value === 'bigint') return marked(`${value}n`);
  return value === undefined ? marked('undefined') : String(value);
}

function encodeNumber(value: number): string {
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
  const advice =
    found === 'an instance of Map'
      ? 'A sorted result, or one with Dates, arrays or objects as keys, is no ordinary Map: ' +
        'turn it into an array, or use groupingToRows.'
      : 'Map the items to plain data, or give your collector a codec.';
  return new TypeError(
    `${factory}: ${path} is ${found}, and only plain data can be saved. ${advice}`,
  );
}
