/** `left.push(...right)`, which would overflow the stack on many items. */
export function append<T>(left: T[], right: readonly T[]): T[] {
  for (const item of right) left.push(item);
  return left;
}

/**
 * Binary search: the first index below `length` at which `isBefore` fails, or else `length`.
 * `isBefore` must hold up to some index, and nowhere after it.
 */
export function bisect(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
