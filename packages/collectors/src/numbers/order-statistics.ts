// Finding the value of one rank takes linear time (Hoare), where sorting all of them does not.

import { copyOf } from './number-list.js';

/** Past this many ranks, sorting once is the faster way. */
const FEW_RANKS = 8;

/** A function that gives the value that a sort would put at any rank. No value may be NaN. */
export function ranksOf(values: number[] | Float64Array): (rank: number) => number {
  const copy = Array.isArray(values) ? values.slice() : copyOf(values);
  let sorted: Float64Array | undefined;
  let asked = 0;
  return (rank) => {
    // Only a sort tells -0 from 0, which the answer must if it is to be the same in any order.
    const isFound =
      !sorted &&
      ++asked <= FEW_RANKS &&
      select(copy, rank) &&
      (copy[rank] !== 0 || !copy.some((x) => Object.is(x, -0)));
    return isFound
      ? copy[rank]
      : (sorted ??= (Array.isArray(copy) ? copyOf(copy) : copy).sort())[rank];
  };
}

/** Moves the value of `rank` to that index. It gives up where bad pivots would make it quadratic. */
function select(values: number[] | Float64Array, rank: number): boolean {
  let low = 0;
  let high = values.length - 1;
  for (let budget = 12 * values.length; low < high; budget -= high - low + 1) {
    if (budget < 0) return false;
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return true;
}
