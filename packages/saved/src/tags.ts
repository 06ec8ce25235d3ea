// How a state is encoded as JSON. A string that starts with a tilde is a tag, or a value that JSON
// lacks. There are no JSON objects, whose keys a database may reorder, and no fractions, which it
// may round.

export const MARK = '~';

/** In an array, an index that has no element. */
export const HOLE = '~hole';

/** What PostgreSQL refuses in a JSON string: NUL, or half a surrogate pair. */
export const UNSTORABLE = /[\0\p{Surrogate}]/u;

export const MAX_DEPTH = 200;

export const TYPED_ARRAYS = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
];
