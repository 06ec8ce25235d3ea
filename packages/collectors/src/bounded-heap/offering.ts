// Most items do not beat the threshold. The loop drops those in a line or two, and leaves the others
// to the selection.

import type {
  Callback,
  Code,
  Description,
  Field,
  Placer,
  Rows,
  Wiring,
} from '@foldwise/core/internal';
import type { Comparator } from '../orders/comparator-probe.js';
import { compareKeys, directed, type Ordering, probeWith } from '../orders/ordering.js';
import { isNoBetter } from '../orders/sort-key.js';
import { NO_THRESHOLD, offer, type Selection } from './selection.js';

interface Offering<T> {
  readonly accumulator: <S extends Selection<T>>(selection: S, item: T) => S;
  readonly wiring: Wiring<Description>;
}

/** The members of a built-in that offers each item to its state, which is a selection. */
export function offering<T>(ordering: Ordering<T>): Offering<T> {
  const { comparator } = ordering;
  return comparator ? byComparator(ordering, comparator) : byKey(ordering);
}

function byComparator<T>(ordering: Ordering<T>, comparator: Comparator): Offering<T> {
  const { key: keyOf } = ordering;
  return {
    accumulator(selection, item) {
      const key = keyOf(item);
      const { threshold } = selection;
      if (threshold === NO_THRESHOLD || compareKeys(ordering, threshold, key) > 0) {
        selection.admit(key, item);
      }
      return selection;
    },
    wiring: {
      add(code, selection, item) {
        const [key, threshold, order] = [code.local(), code.local(), code.constant(ordering)];
        const outcome = code.call(directed, order, code.call(comparator, threshold, key));
        return `const ${key} = ${code.call(keyOf, item)}, ${threshold} = ${selection}.threshold;
          if (${threshold} === ${code.constant(NO_THRESHOLD)}
            || (${code.call(probeWith, order, threshold, key)}, ${outcome} > 0))
            ${selection}.admit(${key}, ${item});`;
      },
    },
  };
}

function byKey<T>(ordering: Ordering<T>): Offering<T> {
  const { key: keyOf, sign } = ordering;

  /** Statements that call `admit` with `args`, the key and the item, unless it is plainly no better. */
  function inCode(
    code: Code<Description>,
    item: string,
    threshold: string,
    admit: Callback,
    ...args: string[]
  ): string {
    const key = code.local();
    return `const ${key} = ${code.call(keyOf, item)};
      if (!${code.call(isNoBetter, `${sign}`, key, threshold)}) ${code.call(admit, ...args, key, item)};`;
  }

  /**
   * In a grouping, a threshold that is a number is copied to a cell of the group's row. Most items
   * are then dropped with no look at the selection, which lies elsewhere in memory. A stale
   * threshold, as after a merge, is safe: it only lets more items reach the selection.
   */
  function place(row: Placer<Description>, part: Description): Field<Description> {
    const { read, write } = row.placeWhole(part);
    const { indexIn, indexInCode } = row.addCells(NaN);

    function offerInRow(rows: Rows, slot: number, key: unknown, item: unknown): void {
      const selection = read(rows, slot) as Selection<unknown>;
      offer(ordering, selection, key, item);
      const { threshold } = selection;
      rows.cells[indexIn(slot)] = typeof threshold === 'number' ? threshold : NaN;
    }

    return {
      add(rows, slot, item) {
        const key = keyOf(item as T);
        if (!isNoBetter(sign, key, rows.cells[indexIn(slot)])) offerInRow(rows, slot, key, item);
      },
      addInCode: (code, rows, slot, item) =>
        inCode(code, item, `${rows}.cells[${indexInCode(slot)}]`, offerInRow, rows, slot),
      read,
      write,
    };
  }

  return {
    accumulator(selection, item) {
      const key = keyOf(item);
      if (!isNoBetter(sign, key, selection.threshold)) offer(ordering, selection, key, item);
      return selection;
    },
    wiring: {
      add: (code, selection, item) =>
        inCode(code, item, `${selection}.threshold`, offer, code.constant(ordering), selection),
      place,
    },
  };
}
