/** The most entries that V8 lets a `Map` or a `Set` have. */
export const MAX_KEYS = 2 ** 24;

/** The error to throw in the place of V8's, which names neither the collector nor a remedy. */
export function tooManyKeys(factory: string): RangeError {
  return new RangeError(
    `${factory}: there are over 16,777,216 different keys, which is all that a Map or Set holds. ` +
      'Use a coarser key, collect a range of keys at a time, or count with approxDistinctCount.',
  );
}

/** V8 ends the process when an array that grew from nothing outgrows this length. */
const MAX_LENGTH = 112_813_858;

/** Refuses to let an array reach `length`. `what` says what it holds. */
export function checkLength(factory: string, length: number, what: 'items' | 'groups'): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(
    `${factory}: the ${what} need an array of over 112 million places, which is all that one ` +
      'holds. If the source is endless, stop it with head or limit. Otherwise, summarise the ' +
      'items as they come, or collect a part of them at a time.',
  );
}
