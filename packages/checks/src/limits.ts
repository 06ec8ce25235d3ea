/** The most entries that V8 lets a `Map` or a `Set` have. */
export const MAX_KEYS = 2 ** 24;

/** The error to throw in the place of V8's, which names neither the collector nor a remedy. */
export function tooManyKeys(factory: string): RangeError {
  return new RangeError(
    `${factory}: there are over 16,777,216 different keys, which is all that a Map or Set holds. ` +
      'Use a coarser key, collect a range of keys at a time, or count with approxDistinctCount.',
  );
}
