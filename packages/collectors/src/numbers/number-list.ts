// Any number of doubles. V8 ends the process when an array grows past about 112 million, or fills
// the heap, so a long list moves to a typed array, which lies outside it.

/** A typed array with room to spare. */
interface LongList {
  buffer: Float64Array;
  length: number;
}

export type NumberList = number[] | LongList;

/** A typed array costs more to make than a short list is worth. */
const MAX_SHORT = 65_536;

/** The stored form is an array, however long the list is. */
const MAX_STORED = 100_000_000;

const REMEDY = 'Use approxQuantiles, which holds no values.';

export function addNumber(list: NumberList, value: number): NumberList {
  if (!Array.isArray(list) || list.length >= MAX_SHORT) return addToLong(list, value);
  list.push(value);
  return list;
}

export function addNumbers(list: NumberList, more: NumberList): NumberList {
  const values = numbersIn(more);
  for (let i = 0; i < values.length; i++) list = addNumber(list, values[i]);
  return list;
}

/** The list's own numbers, and not a copy. */
export function numbersIn(list: NumberList): number[] | Float64Array {
  return Array.isArray(list) ? list : list.buffer.subarray(0, list.length);
}

export function storedNumbers(list: NumberList): number[] {
  if (Array.isArray(list)) return list;
  if (list.length > MAX_STORED) {
    throw new RangeError(
      `quantiles: a state of ${list.length} values cannot be saved or sent, since 100 million ` +
        `is the most. ${REMEDY}`,
    );
  }
  const stored: number[] = [];
  for (let i = 0; i < list.length; i++) stored.push(list.buffer[i]);
  return stored;
}

/** A copy of `values`, with room for `length`. */
export function copyOf(values: ArrayLike<number>, length = values.length): Float64Array {
  try {
    const copy = new Float64Array(length);
    copy.set(values);
    return copy;
  } catch (cause) {
    const message = `quantiles: there is no memory for more than ${values.length} values. ${REMEDY}`;
    throw new RangeError(message, { cause });
  }
}

function addToLong(list: NumberList, value: number): LongList {
  const { length } = list;
  const isFull = Array.isArray(list) || length === list.buffer.length;
  const long = isFull ? { buffer: copyOf(numbersIn(list), 2 * length), length } : list;
  long.buffer[long.length++] = value;
  return long;
}
