import type { Description } from '../description/description.js';
import type { Code } from '../description/wiring.js';
import { isPair } from '../keys/composite-table.js';
import type { KeyTable } from '../keys/key-table.js';

/** What a grouping groups by: a function that gives the key, or another way to find its slot. */
export type GroupKey<T, K> = ((item: T) => K) | SlotFinder<T>;

/** How an item's slot is found in a key table. A new key takes the next slot. */
export interface SlotFinder<T> {
  readonly slotOf: (table: KeyTable<unknown>, item: T) => number;
  /** Statements that do the same, and declare the variable `slot`. */
  readonly inCode: (code: Code<Description>, table: string, item: string, slot: string) => string;
}

export function slotFinder<T>(key: GroupKey<T, unknown>): SlotFinder<T> {
  return typeof key === 'function' ? byKey(key) : key;
}

function byKey<T>(keyOf: (item: T) => unknown): SlotFinder<T> {
  return {
    slotOf: (table, item) => table.slotOf(keyOf(item)),
    // With these tests written out, a loop inlines only the search that its own keys need.
    inCode(code, table, item, slot) {
      const key = code.local();
      return `const ${key} = ${code.call(keyOf, item)};
        let ${slot} = ${code.call(isPair, key)} ? ${table}.findPair(${key}[0], ${key}[1])
          : ${table}.cachedSlotOf(${key}) ?? -1;
        if (${slot} < 0) ${slot} = ${table}.slotOf(${key});`;
    },
  };
}
