// A text's id and shape are ordinary JSON. But PostgreSQL refuses a string with NUL or with half a
// surrogate pair, so such a string is written as `{ "quoted": its JSON }`. No other object can
// stand in a string's place, so texts that hold such a string as it is still open.

import { isRecord } from '@foldwise/checks';
import { UNSTORABLE } from './tags.js';

/** An id or a shape, as a text holds it. */
export function quoted(value: unknown): unknown {
  return mapJson(value, (each) =>
    typeof each === 'string' && UNSTORABLE.test(each) ? { quoted: JSON.stringify(each) } : each,
  );
}

/** The id or the shape that `quoted` was given. */
export function unquoted(value: unknown): unknown {
  return mapJson(value, (each) =>
    isRecord(each) && typeof each.quoted === 'string' ? (JSON.parse(each.quoted) as unknown) : each,
  );
}

function mapJson(value: unknown, map: (each: unknown) => unknown): unknown {
  return value === undefined ? value : JSON.parse(JSON.stringify(value), (_, each) => map(each));
}
