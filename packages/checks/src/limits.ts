// V8's limits. Past them it throws an error that names no collector, or ends the process.

/** The most entries in a `Map` or a `Set`: 2^24. */
export const MAX_KEYS = 16_777_216;
/** The longest that an array grows from nothing. */
const MAX_LENGTH = 112_813_858;

export function tooManyKeys(factory: string): RangeError {
  return tooMany(factory, '16,777,216 different keys', 'use a coarser key or approxDistinctCount');
}

/** Refuses to let an array reach `length`. */
export function checkLength(factory: string, length: number): void {
  if (length > MAX_LENGTH) throw tooMany(factory, '112 million values', 'stop early with head');
}

function tooMany(factory: string, what: string, remedy: string): RangeError {
  return new RangeError(
    `${factory}: there are over ${what}, which is the limit. Collect a part at a time, or ${remedy}.`,
  );
}
